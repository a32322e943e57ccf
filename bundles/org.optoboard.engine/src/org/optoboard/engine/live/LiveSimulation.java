package org.optoboard.engine.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Finding;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/**
 * Simulates a board in the background while it is edited. After an edit it solves the links of the
 * edited guides first, then those that the edit disturbs, and no others.
 */
public final class LiveSimulation implements AutoCloseable {
  /** So many sources are solved before their results are shown: a bus or two. */
  private static final int BATCH = 24;

  /** A drag sends edits faster than they are solved; for this long they do not interrupt. */
  private static final long GRACE_NANOS = 250_000_000;

  private final Simulator simulator;
  private final Checker checker;
  private final Consumer<LiveResults> listener;
  private final LatestTask worker;

  // These belong to the worker's thread.
  private Ledger ledger;
  private Request request;
  private @Nullable Simulation run;
  private List<Finding> findings = List.of();

  /** The last state that was published, for the threads that only report progress. */
  private volatile LiveResults published;

  /** Work that the user's input may make impossible. */
  private interface Work {
    void run(Progress progress) throws InputException;
  }

  /** Starts idle. The listener and {@code faults} are called on background threads. */
  public LiveSimulation(
      Simulator simulator,
      Checker checker,
      Layout layout,
      Consumer<LiveResults> listener,
      Consumer<Throwable> faults) {
    this.simulator = simulator;
    this.checker = checker;
    this.listener = listener;
    worker = new LatestTask("Live simulation", faults);
    ledger = Ledger.of(layout);
    request = simulator.request();
    published = new LiveResults(ledger, request, null, findings, OptionalDouble.empty(), null);
  }

  /** The latest state. */
  public LiveResults results() {
    return published;
  }

  /** Stops any work, and marks what an edit or another request makes stale. */
  public void mark(Layout layout, Request wanted) {
    submit(layout, wanted, progress -> {});
  }

  /** Marks what an edit or another request makes stale, and solves it. */
  public void update(Layout layout, Request wanted) {
    submit(layout, wanted, this::solveStale);
  }

  /** Solves all sources afresh, and runs the request's analyses of the whole board too. */
  public void run(Layout layout, Request wanted) {
    submit(layout, wanted, this::solveAll);
  }

  /** Runs an analysis of the whole board once, on some sources; the result comes as a run's. */
  public void analyse(
      Layout layout,
      Request wanted,
      String analysis,
      Map<String, String> arguments,
      Predicate<Source> sources) {
    Request once = wanted.withAnalysis(analysis, arguments).withSources(sources);
    submit(layout, wanted, progress -> solve(once, progress));
  }

  @Override
  public void close() {
    worker.close();
  }

  private void submit(Layout layout, Request wanted, Work work) {
    worker.submit(
        0,
        progress -> {
          String problem = "The simulation failed through a fault of the program.";
          try {
            adopt(layout, wanted);
            work.run(progress);
            if (ledger.isFresh()) {
              findings = checker.checkLinks(layout, ledger.freshResults());
            }
            problem = null;
          } catch (InputException e) {
            problem = e.getMessage();
          } finally {
            if (!progress.cancelled()) {
              publish(OptionalDouble.empty(), problem);
            }
          }
        });
  }

  @SuppressWarnings("ReferenceEquality")
  private void adopt(Layout layout, Request wanted) {
    boolean sameRequest =
        wanted.solver().equals(request.solver())
            && wanted.solverArguments().equals(request.solverArguments())
            && wanted.analyses().equals(request.analyses());
    if (!sameRequest || layout != ledger.layout()) {
      run = null;
    }
    ledger = (sameRequest ? ledger : ledger.expired()).after(layout);
    request = wanted;
  }

  private void solveStale(Progress progress) throws InputException {
    List<String> due = new ArrayList<>(ledger.sources(Ledger.Standing.EDITED));
    int first = due.isEmpty() ? BATCH : Math.min(BATCH, due.size());
    due.addAll(ledger.sources(Ledger.Standing.DISTURBED));
    Request perLink = withoutBoardAnalyses(simulator, request);
    int from = 0;
    while (from < due.size()) {
      int to = Math.min(due.size(), from == 0 ? first : from + Math.max(BATCH, due.size() / 50));
      Set<String> batch = Set.copyOf(due.subList(from, to));
      double share = (double) from / due.size();
      publish(OptionalDouble.of(share), null);
      Progress step =
          watched(progress, from == 0 ? GRACE_NANOS : 0).step(share, (double) to / due.size());
      Request some = perLink.withSources(source -> batch.contains(source.id()));
      ledger = ledger.with(simulator.simulate(ledger.layout(), some, step).sources());
      from = to;
    }
  }

  private void solveAll(Progress progress) throws InputException {
    ledger = ledger.expired();
    solve(request, progress);
  }

  private void solve(Request what, Progress progress) throws InputException {
    run = null;
    publish(OptionalDouble.of(0), null);
    run = simulator.simulate(ledger.layout(), what, watched(progress, 0));
    ledger = ledger.with(run.sources());
  }

  /** A request without the analyses that need all links at once. */
  public static Request withoutBoardAnalyses(Simulator simulator, Request request)
      throws InputException {
    Map<String, Map<String, String>> perLink = new LinkedHashMap<>(request.analyses());
    for (String id : request.analyses().keySet()) {
      if (simulator.analyses().find(id).get() instanceof BoardAnalysis) {
        perLink.remove(id);
      }
    }
    return request.withAnalyses(perLink);
  }

  /** Passes reports on to the listener, and holds a cancellation back for a while. */
  private Progress watched(Progress progress, long graceNanos) {
    long start = System.nanoTime();
    return new Progress() {
      @Override
      public void report(double share) {
        LiveResults last = published;
        if (share >= last.progress().orElse(1) + 0.01) {
          published =
              new LiveResults(
                  last.ledger(),
                  last.request(),
                  null,
                  last.findings(),
                  OptionalDouble.of(share),
                  null);
          listener.accept(published);
        }
      }

      @Override
      public boolean cancelled() {
        return progress.cancelled() && System.nanoTime() - start >= graceNanos;
      }
    };
  }

  private void publish(OptionalDouble progress, @Nullable String problem) {
    published = new LiveResults(ledger, request, run, findings, progress, problem);
    listener.accept(published);
  }
}
