package dev.leeway.bench.sections;

import dev.leeway.bench.lab.Lab;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A part of the benchmark that can be run by itself and has one block in the docs.
 *
 * @param measure takes the measurements and says what it found
 */
public record Section(String name, BiConsumer<Lab, Findings> measure) {
  /** Beside an earlier release. It runs only on request, and has no block. */
  public static final Section RELEASE = new Section("release", ReleaseSection::measure);

  /** The sections of a whole run, the most telling first in case its time runs out. */
  public static final List<Section> ALL =
      List.of(
          new Section("dense", DenseSection::measureClassics),
          new Section("first", SettingsSection::measureFirstCalls),
          new Section("tracking", TrackingSection::measure),
          new Section("capacities", CapacitiesSection::measure),
          new Section("python", PythonSection::measure),
          new Section("decisions", DecisionsSection::measure),
          new Section("cliffs", CliffsSection::measure),
          new Section("sparse", SparseSection::measure),
          new Section("points", PointsSection::measure),
          new Section("uses", DenseSection::measureUses),
          new Section("commands", CommandsSection::measure),
          new Section("batch", BatchSection::measure),
          new Section("growth", GrowthSection::measure),
          new Section("settings", SettingsSection::measure),
          new Section("paper", PaperSection::measure));
}
