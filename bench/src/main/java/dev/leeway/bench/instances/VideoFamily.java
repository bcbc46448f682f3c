package dev.leeway.bench.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Real detections. A problem's index is its frame, and its size is whatever that frame holds. */
public enum VideoFamily implements Family {
  MOT15;

  /** The number of frames that have a successor. */
  public static final int FRAMES = 794;

  /** Each frame's boxes, as left, top, width and height. The file is read on first use. */
  private static final class Detections {
    static final Map<Integer, List<double[]>> BY_FRAME = read();

    private static Map<Integer, List<double[]>> read() {
      Map<Integer, List<double[]>> frames = new HashMap<>();
      try {
        for (String line : Files.readAllLines(file())) {
          double[] fields =
              Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
          frames
              .computeIfAbsent((int) fields[0] - 1, frame -> new ArrayList<>())
              .add(Arrays.copyOfRange(fields, 2, 6));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return frames;
    }
  }

  /** The detections, in the test data folder beside the project. */
  public static Path file() {
    Path root = Path.of(System.getProperty("leeway.root", "")).toAbsolutePath().normalize();
    return root.resolveSibling("shared/data/tracking/PETS09-S2L1.det.txt");
  }

  @Override
  public String description() {
    return "1 − IoU between the boxes of one frame of PETS09-S2L1 and the next";
  }

  @Override
  public Input input(int n, int index) {
    List<double[]> before = Detections.BY_FRAME.getOrDefault(index % FRAMES, List.of());
    List<double[]> after = Detections.BY_FRAME.getOrDefault(index % FRAMES + 1, List.of());
    Tables.CellCost cost = (i, j) -> 1 - overlap(before.get(i), after.get(j));
    return Input.of(new Costs.Stored(Tables.fill(before.size(), after.size(), cost)));
  }

  private static double overlap(double[] a, double[] b) {
    double shared = 1;
    for (int axis = 0; axis < 2; axis++) {
      double end = Math.min(a[axis] + a[axis + 2], b[axis] + b[axis + 2]);
      shared *= Math.max(0, end - Math.max(a[axis], b[axis]));
    }
    return shared / (a[2] * a[3] + b[2] * b[3] - shared);
  }
}
