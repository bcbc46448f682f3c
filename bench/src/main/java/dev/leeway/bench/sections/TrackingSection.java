package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.VideoFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.nio.file.Files;
import java.util.List;

/** Tables in which each row has one clear favourite, and a real tracker's frames. */
final class TrackingSection {
  static final List<DenseFamily> FAMILIES = List.of(DenseFamily.TRACKING, DenseFamily.LIKENESS);
  private static final Setup WRAPPED = Setup.MAIN.from(Source.WRAP);
  private static final double SECONDS_FOR_ROUNDS = 10;

  private TrackingSection() {}

  static void measure(Lab lab, Findings findings) {
    Table table =
        new Table(
            "family",
            "size",
            "Leeway",
            "with near rivals",
            "with intervals",
            "SciPy",
            "lap",
            "costs");
    for (DenseFamily family : FAMILIES) {
      Instance instance = lab.instance(family, 2000);
      Trial within = new Trial(WRAPPED, Task.WITHIN_5, instance);
      Trial solve = new Trial(WRAPPED, Task.SOLVE, instance);
      lab.inTurns(SECONDS_FOR_ROUNDS, List.of(Trial.of(Task.LAP, instance), solve, within));
      Measurement intervals = lab.time(WRAPPED, Task.ALL_INTERVALS, instance);
      Race race = Race.of(lab, instance, lab.time(solve), intervals, Task.SCIPY, Task.LAP);
      Measurement near = lab.time(within);
      Measurement lap = race.peer(Task.LAP);
      DenseSection.applyGeneralRule(race, race.judge(findings))
          .check(race.reference(), near)
          .atMost("solve ÷ lap", race.solve().over(lap), 0.7)
          .atMost("near rivals ÷ lap", near.over(lap), 1.5)
          .atMost("intervals ÷ lap", race.intervals().over(lap), 10);
      table.add(
          race.label(),
          race.shape(),
          race.cell(race.solve()),
          race.cell(near),
          race.cell(race.intervals()),
          race.cell(Task.SCIPY),
          race.cell(Task.LAP),
          family.description());
      if (family == DenseFamily.TRACKING) {
        findings.addHeadline(race.shape() + " tracking", race);
      }
    }
    findings.add(table);
    if (Files.exists(VideoFamily.file())) {
      frames(lab, findings);
    }
  }

  private static void frames(Lab lab, Findings findings) {
    Instance video = lab.instance(VideoFamily.MOT15, 1, VideoFamily.FRAMES);
    Race race = Race.measure(lab, WRAPPED, video, Task.SCIPY, Task.LAP);
    findings.judge("MOT15").check(race.reference(), race.solve(), race.intervals());
    findings.say(
        "A real frame of a few boxes (MOT15's PETS09-S2L1, SORT's detections) takes %s and allocates %s;"
            + " with intervals, %s and %s. From Python: %s.",
        race.cell(race.solve()),
        Format.bytes(race.solve().per(video.count()).bytes()),
        race.cell(race.intervals()),
        Format.bytes(race.intervals().per(video.count()).bytes()),
        race.peerTimes());
  }
}
