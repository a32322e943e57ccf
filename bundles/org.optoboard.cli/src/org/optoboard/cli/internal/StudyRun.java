package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Product;
import org.optoboard.engine.Simulator;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.plots.Studies;
import org.optoboard.plots.Wording;
import org.optoboard.study.StudyJob;
import org.optoboard.study.StudyResult;

/** Runs a study, a shard of it or the merging of its shards, and reports on it. */
final class StudyRun {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Longer tables are left to the files. */
  private static final int ROWS_SHOWN = 24;

  private final Terminal terminal;
  private final OutputOptions output;
  private final StudyJob job;
  private final Path folder;

  private interface Work<T> {
    T run(Progress progress) throws IOException, InputException;
  }

  StudyRun(Terminal terminal, Path study, OutputOptions output) throws InputException {
    this.terminal = terminal;
    this.output = output;
    job = StudyJob.load(study, Simulator.installed(), Product.VERSION);
    folder = Objects.requireNonNullElse(output.folder, StudyJob.defaultFolder(study));
    output.folder = folder;
    output.check();
  }

  static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + StudyFiles.EXTENSION);
  }

  int run(int threads) throws InputException, IOException {
    return report(watch("Running the study", progress -> job.run(folder, threads, progress)));
  }

  int merge(List<Path> shards, int threads) throws InputException, IOException {
    List<Path> places = shards.isEmpty() ? List.of(folder) : shards;
    return report(watch("Merging", progress -> job.merge(places, folder, threads, progress)));
  }

  int runShard(String shard, int threads) throws InputException, IOException {
    Matcher parts = SHARD.matcher(shard);
    if (!parts.matches()) {
      throw new InputException("--shard takes I/N, such as 3/10, not \"" + shard + "\"");
    }
    int number = Integer.parseInt(parts.group(1));
    int count = Integer.parseInt(parts.group(2));
    Path file =
        watch(
            "Running shard " + shard,
            progress -> job.runShard(folder, number, count, threads, progress));
    if (output.json) {
      Json.print(terminal.out(), json -> json.writeStringField("shard", file.toString()));
    } else {
      terminal.out().println("Shard " + shard + " is in " + file);
    }
    return Exit.FINE;
  }

  private <T> T watch(String activity, Work<T> work) throws InputException {
    try (ProgressLine progress = terminal.progress(activity)) {
      return work.run(progress);
    } catch (IOException e) {
      throw WriteFailures.explain(folder, e);
    }
  }

  private int report(StudyResult run) throws InputException, IOException {
    output.write(target -> Studies.write(job, run, target, output.png, Progress.NONE));
    if (output.json) {
      Json.print(terminal.out(), json -> writeJson(run, json));
    } else {
      print(run);
    }
    return run.passed() ? Exit.FINE : Exit.FINDINGS;
  }

  private void print(StudyResult run) {
    PrintWriter out = terminal.out();
    out.println(Wording.oneLine(run.title()));
    out.println(Studies.origin(run));
    for (StudyResult.Section section : run.sections()) {
      ResultText.print(section.title(), section.result(), ROWS_SHOWN, out);
    }
    if (!run.verdicts().isEmpty()) {
      ResultText.printTitled(Studies.worstVerdicts(run), "", out);
    }
    out.println();
    out.println(Studies.verdict(run) + " The report is " + folder.resolve(Studies.REPORT));
  }

  private void writeJson(StudyResult run, JsonGenerator json) throws IOException {
    json.writeStringField("title", run.title());
    json.writeBooleanField("passed", run.passed());
    json.writeStringField("hash", run.hash());
    json.writeStringField("version", run.version());
    json.writeStringField("solver", run.solver().isEmpty() ? null : run.solver());
    json.writeStringField("report", folder.resolve(Studies.REPORT).toString());
    SimulationJson.writeTable(run.verdictTable(), json);
    json.writeObjectFieldStart("sections");
    for (StudyResult.Section section : run.sections()) {
      json.writeObjectFieldStart(section.key());
      SimulationJson.writeAlone(section.result(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
