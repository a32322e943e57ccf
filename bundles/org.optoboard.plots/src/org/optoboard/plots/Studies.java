package org.optoboard.plots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.engine.Export;
import org.optoboard.engine.Simulator;
import org.optoboard.study.StudyJob;
import org.optoboard.study.StudyResult;

/** Presents the runs of studies, alike on the command line and in the workbench. */
public final class Studies {
  /** The name of the report in a folder of results. */
  public static final String REPORT = "report.html";

  private Studies() {}

  /** How a run was made, in one line. */
  public static String origin(StudyResult run) {
    String solver = run.solver().isEmpty() ? "" : ", " + run.solver() + " solver";
    String inputs = run.hash().substring(0, Math.min(12, run.hash().length()));
    return "OptoBoard " + run.version() + solver + ", " + run.created() + ", inputs " + inputs;
  }

  /** Whether the limits are kept, in one line. */
  public static String verdict(StudyResult run) {
    long failed = run.verdicts().stream().filter(verdict -> !verdict.passed()).count();
    String checks = Wording.count(run.verdicts().size(), "check");
    if (run.verdicts().isEmpty()) {
      return "The study has no limits.";
    }
    return failed == 0
        ? "Passed: all limits are kept, in " + checks + "."
        : "Failed: " + failed + " of " + checks + ".";
  }

  /** For each limit, the subject that misses it most or keeps it most narrowly. */
  public static Table worstVerdicts(StudyResult run) {
    Map<List<Object>, StudyResult.Verdict> worst = new LinkedHashMap<>();
    Comparator<StudyResult.Verdict> byMargin =
        Comparator.comparing(StudyResult.Verdict::passed).thenComparingDouble(Studies::margin);
    run.verdicts()
        .forEach(
            v ->
                worst.merge(
                    List.of(v.figure(), v.min(), v.max()), v, BinaryOperator.minBy(byMargin)));
    Table all = run.verdictTable();
    List<List<@Nullable Object>> rows =
        worst.values().stream().map(v -> all.rows().get(run.verdicts().indexOf(v))).toList();
    return new Table("worst", "The worst case of each limit", all.columns(), rows);
  }

  private static double margin(StudyResult.Verdict verdict) {
    double value = verdict.value().orElse(0);
    return Math.min(
        value - verdict.min().orElse(Double.NEGATIVE_INFINITY),
        verdict.max().orElse(Double.POSITIVE_INFINITY) - value);
  }

  /** Writes the report, the limits, and a folder of tables and charts for each section. */
  public static void write(
      StudyJob job, StudyResult run, Path folder, boolean withPng, Progress progress)
      throws IOException, InputException {
    Optional<byte[]> drawing = Optional.empty();
    if (job.layout().isPresent()) {
      Simulator simulator = Simulator.installed();
      Export export =
          new Export(Path.of("board"), job.layout().get(), simulator, simulator.request());
      drawing =
          Optional.of(
              export.run(Export.formats().find("svg"), Map.of(), progress.step(0, 0)).contents());
    }
    Map<String, Result> sections = new LinkedHashMap<>();
    run.sections().forEach(section -> sections.put(section.key(), section.result()));
    ResultFiles.write(List.of(run.verdictTable()), sections, folder, withPng);
    Files.writeString(folder.resolve(REPORT), Report.of(run, drawing));
  }
}
