package dev.leeway.io.read.layout.sheet;

import dev.leeway.Problem;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.Capacities;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Skips;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the readers of one input share: the options, parsed, and the notes so far. */
public record Job(
    ReadOptions options,
    @Nullable String groupHeading,
    Skips skips,
    CellValues values,
    Capacities capacities,
    List<String> notes) {
  public static Job of(ReadOptions options, @Nullable String groupHeading) {
    List<String> notes = new ArrayList<>();
    Skips skips = new Skips(options.skips());
    return new Job(
        options,
        groupHeading,
        skips,
        new CellValues(options),
        new Capacities(options, skips, notes),
        notes);
  }

  /** Checks that every option took effect, and gives the problem its labels and capacities. */
  public LabelledProblem finish(
      Origin origin, Problem costs, BoundedLines rows, BoundedLines columns, Reading reading) {
    skips.requireFound(origin, List.of(rows.labels(), columns.labels()));
    values.noteUnused(notes);
    return capacities.join(origin.name(), costs, rows, columns, reading, notes);
  }
}
