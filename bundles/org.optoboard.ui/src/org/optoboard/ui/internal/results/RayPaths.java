package org.optoboard.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.LatestTask;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Source;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.session.Switch;

/** Has the editor draw some rays of the selected source, while the user wants to see them. */
final class RayPaths implements AutoCloseable {
  /** The solver that follows rays from wall to wall. */
  private static final String SOLVER = "reference";

  private static final int RAYS = 24;
  private static final long PAUSE_MILLIS = 80;

  private final Simulator simulator;
  private final LatestTask tracing = new LatestTask("Ray paths", Failures::log);
  private @Nullable Subject subject;

  private record Subject(BoardSession session, Layout layout, Source source) {}

  RayPaths(Sessions sessions) {
    simulator = sessions.simulator();
  }

  void show(@Nullable BoardSession session, @Nullable Source source) {
    Subject next =
        session == null || source == null || !Switch.RAY_PATHS.isOn()
            ? null
            : new Subject(session, session.results().ledger().layout(), source);
    if (Objects.equals(next, subject)) {
      return;
    }
    clear();
    subject = next;
    if (next != null) {
      tracing.submit(PAUSE_MILLIS, progress -> trace(next));
    }
  }

  private void clear() {
    tracing.cancel();
    if (subject != null) {
      subject.session().showRayPaths(List.of());
    }
  }

  /** Runs in the background. */
  private void trace(Subject traced) {
    List<double[]> paths = new ArrayList<>();
    try {
      Request request = simulator.request().withSolver(SOLVER, Map.of());
      for (List<Point> path : simulator.paths(traced.layout(), request, traced.source(), RAYS)) {
        paths.add(path.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y())).toArray());
      }
    } catch (InputException refused) {
      // The link table gives the reason for a source that cannot be traced.
      return;
    }
    Screen.later(
        () -> {
          if (traced.equals(subject)) {
            traced.session().showRayPaths(paths);
          }
        });
  }

  @Override
  public void close() {
    clear();
    subject = null;
    tracing.close();
  }
}
