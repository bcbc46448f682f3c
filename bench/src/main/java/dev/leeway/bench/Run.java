package dev.leeway.bench;

import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Machine;
import dev.leeway.bench.lab.Settings;
import dev.leeway.bench.report.Docs;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import dev.leeway.bench.sections.Findings;
import dev.leeway.bench.sections.Section;
import dev.leeway.bench.sections.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One run. Each section is printed and written as it ends, so a later failure loses nothing. */
final class Run {
  private final Settings settings;
  private final Docs docs;
  private final List<String> shortfalls = new ArrayList<>();
  private boolean sound = true;

  /** Without {@code writeDocs}, the figures go to a copy of the docs under bench/target. */
  Run(Settings settings, boolean writeDocs) throws IOException {
    this.settings = settings;
    Docs real = new Docs(settings.root());
    docs = writeDocs ? real : real.previewIn(settings.target().resolve("preview"));
    docs.requireHeadlineBlock();
  }

  /** Returns whether nothing failed and every total was right; a missed target is no failure. */
  boolean perform(List<Section> sections) throws IOException {
    long start = System.nanoTime();
    try (Lab lab = new Lab(settings)) {
      String machine = Machine.describe(lab);
      System.out.println(machine);
      docs.writeBlock("machine", machine);
      for (Section section : sections) {
        lab.endWorkers();
        attempt(section, lab);
        System.err.printf(
            "%s ended after %.0f s%n", section.name(), (System.nanoTime() - start) / 1e9);
      }
    }
    System.out.println("\n## Summary\n");
    System.out.println(
        shortfalls.isEmpty()
            ? "Every target was met and every total agreed."
            : String.join("\n", shortfalls));
    if (settings.quick()) {
      System.out.println("\nThese are tiny instances, so their times and targets mean nothing.");
    }
    return sound;
  }

  private void attempt(Section section, Lab lab) {
    Findings findings = new Findings();
    try {
      section.measure().accept(lab, findings);
      if (Section.ALL.contains(section)) {
        write(section.name(), findings);
      }
    } catch (IOException | RuntimeException e) {
      sound = false;
      shortfalls.add("- " + section.name() + " was cut short, and is not written: " + e);
    }
    System.out.println("\n## " + section.name() + "\n\n" + findings.output() + "\n");
    Table targets = new Table("input", "figure", "measured", "target", "result");
    for (Verdict verdict : findings.verdicts()) {
      verdict.addTargetsTo(targets);
      sound &= !verdict.isFaulty();
      if (!verdict.isClean()) {
        shortfalls.add("- " + section.name() + ", " + verdict.row() + ": " + verdict);
      }
    }
    if (!targets.isEmpty()) {
      System.out.println(targets + "\n");
    }
  }

  private void write(String section, Findings findings) throws IOException {
    // A time must not stand in the docs as if its total had been right.
    List<String> wrong =
        findings.verdicts().stream().filter(Verdict::isWrong).map(Verdict::row).toList();
    String warning = wrong.isEmpty() ? "" : "\n\n**Wrong totals:** " + Format.list(wrong) + ".";
    docs.writeBlock(section, findings.markdown() + warning);
    if (findings.chart().isPresent()) {
      docs.writeChart(findings.chart().get());
    }
    for (List<String> row : findings.headlines()) {
      docs.writeHeadline(row);
    }
  }
}
