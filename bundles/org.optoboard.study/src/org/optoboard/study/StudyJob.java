package org.optoboard.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Figure;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/** A study that is loaded and checked, and ready to run. */
public final class StudyJob {
  /** Beyond this many links, the plots are made in a second pass, for a few of them. */
  private static final int MOST_WITH_PLOTS = 16;

  private final Plan plan;
  private final String version;
  private final String hash;

  private StudyJob(Plan plan, String version) {
    this.plan = plan;
    this.version = version;
    try {
      byte[] inputs = (version + "\n" + plan.inputs()).getBytes(StandardCharsets.UTF_8);
      hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(inputs));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /**
   * Loads a study and its board, and checks every name in it but those of figures, which the first
   * simulation shows.
   *
   * @param version of the product
   * @throws InputException with the file, the line and the name that is missing
   */
  public static StudyJob load(Path file, Simulator simulator, String version)
      throws InputException {
    return new StudyJob(Planner.plan(file, simulator), version);
  }

  /** A hash of the study, its board and the version. A run with another hash is out of date. */
  public String hash() {
    return hash;
  }

  /** The study's title, or else the name of its file. */
  public String title() {
    return plan.title();
  }

  /** The board with the study's changes; empty if the study has none. */
  public Optional<Layout> layout() {
    return Optional.ofNullable(plan.layout());
  }

  /** Where a study's runs are kept unless the user chooses: results/NAME beside it. */
  public static Path defaultFolder(Path study) {
    return study.resolveSibling("results").resolve(Planner.stem(study));
  }

  /** Runs the study, and stores the result in a folder. An interrupted run goes on there. */
  public StudyResult run(Path folder, int threads, Progress progress)
      throws InputException, IOException {
    return finish(folder, Map.of(), threads, progress);
  }

  /**
   * Simulates one of several shares of the points, counted from 1, or goes on with it.
   *
   * @return the file that {@link #merge} needs
   */
  public Path runShard(Path folder, int number, int count, int threads, Progress progress)
      throws InputException, IOException {
    if (number < 1 || number > count) {
      throw new InputException(
          "there is no shard " + number + "/" + count + "; shards count from 1");
    }
    Shard shard = new Shard(number, count);
    Nominal nominal =
        nominal(simulate(plan.evaluator().links()::traces, false, threads, progress.step(0, 0)));
    Path file = Journal.file(Files.createDirectories(folder), hash, shard);
    try (Journal journal = Journal.open(file, hash, shard)) {
      new Campaign(plan, nominal, journal, threads, progress).work(shard);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return file;
  }

  /**
   * Makes the result of one whole run from all shards, and stores it in a folder.
   *
   * @param shards their files, or folders that hold them
   * @throws InputException that names a shard that is missing, unfinished or foreign
   */
  public StudyResult merge(List<Path> shards, Path folder, int threads, Progress progress)
      throws InputException, IOException {
    return finish(folder, Shards.gather(shards, hash, plan.tasks()), threads, progress);
  }

  private StudyResult finish(
      Path folder, Map<Journal.Key, Reading> finished, int threads, Progress progress)
      throws InputException, IOException {
    double share = 1 / (1 + plan.tasks().stream().mapToDouble(Task::effort).sum());
    LinkChoice links = plan.evaluator().links();
    boolean few =
        layout()
            .map(l -> l.sources().stream().filter(links::traces).count() <= MOST_WITH_PLOTS)
            .orElse(true);
    Outcome outcome = simulate(links::traces, few, threads, progress.step(0, share));
    Nominal nominal = nominal(outcome);
    Path points = Journal.file(Files.createDirectories(folder), hash, null);
    List<StudyResult.Section> tasks;
    try (Journal journal = Journal.open(points, hash, Shard.WHOLE)) {
      journal.include(finished);
      Campaign campaign = new Campaign(plan, nominal, journal, threads, progress.step(share, 1));
      campaign.work(Shard.WHOLE);
      tasks = campaign.conclude();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<StudyResult.Section> sections = new ArrayList<>(tasks);
    sections.addAll(Sections.overview(outcome, plan.evaluator().simulator()));
    Map<String, String> detailed = Sections.detailed(outcome);
    Outcome plotted =
        few
            ? outcome
            : simulate(
                source -> detailed.containsValue(source.id()), true, threads, progress.step(1, 1));
    plotted.links().stream()
        .filter(link -> detailed.containsKey(Outcome.name(link)))
        .map(Sections::detail)
        .forEach(sections::add);
    String solver = plan.layout() == null ? "" : plan.evaluator().nominal().solver();
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    StudyResult result =
        new StudyResult(
            plan.title(),
            hash,
            version,
            solver,
            now,
            plan.settings(),
            verdicts(outcome, tasks),
            sections);
    ResultStore.write(result, folder);
    Files.deleteIfExists(points);
    return result;
  }

  private Outcome simulate(Predicate<Source> sources, boolean plots, int threads, Progress progress)
      throws InputException {
    try {
      return plan.evaluator()
          .run(plan.evaluator().nominal().copy(), sources, plots, threads, progress);
    } catch (InputException e) {
      throw new Origin(plan.file(), 0).fault(e.getMessage());
    }
  }

  /**
   * Where no link gets light there are no figures, and that is a failure and not a typing error.
   */
  private Nominal nominal(Outcome outcome) throws InputException {
    Nominal nominal = new Nominal(outcome, plan.limits());
    if (outcome.links().isEmpty() && !outcome.dark().isEmpty()) {
      return nominal;
    }
    boolean hasYield = plan.tasks().stream().anyMatch(MonteCarlo.class::isInstance);
    for (Limit limit : plan.limits()) {
      if (!hasYield || !MonteCarlo.YIELDS.contains(limit.figure())) {
        nominal.require(limit.figure(), limit.origin());
      }
    }
    for (Task task : plan.tasks()) {
      for (String figure : task.figures()) {
        nominal.require(figure, task.origin());
      }
    }
    return nominal;
  }

  private List<StudyResult.Verdict> verdicts(Outcome outcome, List<StudyResult.Section> tasks) {
    List<StudyResult.Verdict> verdicts = new ArrayList<>();
    OptionalDouble none = OptionalDouble.empty();
    outcome
        .dark()
        .forEach(
            link ->
                verdicts.add(
                    new StudyResult.Verdict("Light arrives", "", link, none, none, none, false)));
    List<Outcome.Entry> entries = outcome.entries();
    for (StudyResult.Section task : tasks) {
      for (Figure figure : task.result().figures()) {
        if (MonteCarlo.YIELDS.contains(figure.key())) {
          entries.add(
              new Outcome.Entry(
                  figure.key(),
                  new Axis(figure.label(), figure.unit()),
                  task.key(),
                  figure.value()));
        }
      }
    }
    plan.limits().forEach(limit -> verdicts.addAll(limit.judge(entries)));
    return verdicts;
  }
}
