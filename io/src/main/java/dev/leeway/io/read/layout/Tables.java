package dev.leeway.io.read.layout;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.Groups;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.matrix.Grid;
import dev.leeway.io.read.layout.matrix.Matrices;
import dev.leeway.io.read.layout.pairs.PairListing;
import dev.leeway.io.read.layout.sheet.Finding;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A text or a workbook, and the search among its sheets for the one table or list to read. */
public final class Tables implements AutoCloseable {
  private final Source source;
  private final Job job;
  private final TableFile file;
  private final TableRules rules = new TableRules();
  private final Matrices matrices;
  private final List<Grid> grids = new ArrayList<>();
  private final Map<Origin, Finding.Listing> lists = new LinkedHashMap<>();
  private final Map<Origin, InputException> refusals = new LinkedHashMap<>();

  public Tables(Source source, Job job) {
    this.source = source;
    this.job = job;
    matrices = new Matrices(job, rules.ofMatrix());
    file = new TableFile(source, job.options(), job.notes());
  }

  public LabelledProblem readProblem() {
    search();
    return lists.isEmpty() ? matrices.read(source.name(), grids) : onlyList().read();
  }

  /** With a heading to group by, every list is one of pairs. */
  public Groups readGroups() {
    search();
    return ((PairListing) onlyList()).readGroups();
  }

  private void search() {
    String cells = job.options().range();
    Range range = cells == null ? null : Range.parse(cells);
    file.forEachSheet(
        records -> {
          Preview sheet = new Preview(records, range, job.skips());
          Finding finding = rules.examine(sheet, job);
          if (finding instanceof Finding.Listing list) {
            lists.put(sheet.origin(), list);
          } else if (finding instanceof Finding.Refusal refusal) {
            refusals.put(sheet.origin(), refusal.reason());
          } else {
            grids.add(new Grid(sheet, job.values()));
          }
        });
    if (refusals.isEmpty()) {
      return;
    }
    if (lists.isEmpty() && !Matrices.holdMatrix(grids)) {
      throw refusals.values().iterator().next();
    }
    for (Origin sheet : refusals.keySet()) {
      job.notes().add("Passed over the sheet " + quote(String.valueOf(sheet.sheet())) + ".");
    }
  }

  private Finding.Listing onlyList() {
    List<String> choices = new ArrayList<>();
    lists.forEach(
        (sheet, list) ->
            choices.add(
                "--sheet "
                    + Advice.quoted(String.valueOf(sheet.sheet()))
                    + "  ("
                    + list.description()
                    + ")"));
    if (job.options().range() == null && Matrices.holdMatrix(grids)) {
      choices.addAll(matrices.describeTables(grids));
    }
    if (choices.size() > 1) {
      throw Matrices.several(source.name(), choices);
    }
    grids.clear();
    return lists.values().iterator().next();
  }

  @Override
  public void close() {
    file.close();
  }
}
