package dev.leeway.io.read.layout.pairs;

import dev.leeway.io.Groups;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.TextLine;
import org.jspecify.annotations.Nullable;

/** A sheet that has the headings of a list of pairs. */
public final class PairListing implements Finding.Listing {
  static final String DESCRIPTION = "a list of pairs";

  private final Preview sheet;
  private final TextLine headings;
  private final PairColumns columns;
  private final Job job;

  private PairListing(Preview sheet, TextLine headings, PairColumns columns, Job job) {
    this.sheet = sheet;
    this.headings = headings;
    this.columns = columns;
    this.job = job;
  }

  /** Looks for the headings that the options name, or else for row, column and cost. */
  public static @Nullable Finding find(Preview sheet, Job job) {
    PairColumns.Search search = new PairColumns.Search(job.options().pairs(), job.groupHeading());
    if (!search.isRequired()
        && (job.options().labels() != null || job.options().choices() != null)) {
      return null;
    }
    for (TextLine line : sheet.lines()) {
      PairColumns columns = search.match(sheet.origin(), line.fields());
      if (columns != null) {
        return new PairListing(sheet, line, columns, job);
      }
    }
    return search.isRequired() ? new Finding.Refusal(search.failure(sheet.origin().name())) : null;
  }

  @Override
  public String description() {
    return DESCRIPTION;
  }

  @Override
  public LabelledProblem read() {
    return PairReader.read(records(), columns, job);
  }

  public Groups readGroups() {
    return GroupReader.read(records(), columns, job);
  }

  private Records records() {
    if (sheet.lines().stream()
        .anyMatch(line -> line.number() < headings.number() && line.numbers() > 1)) {
      job.notes().add("Skipped the numbers above " + sheet.origin().line(headings.number()) + ".");
    }
    return sheet.from(headings.number() + 1);
  }
}
