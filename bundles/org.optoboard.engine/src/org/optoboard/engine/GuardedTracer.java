package org.optoboard.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.RayBlock;
import org.optoboard.api.Solver;
import org.optoboard.api.TraceSink;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/**
 * A third party's tracer. What it throws, and any number that is not finite, refuses one source.
 */
record GuardedTracer(Extension<Solver> extension, Tracer tracer) implements Tracer {
  @Override
  public void trace(Source source, long first, int count, TraceSink sink) throws InputException {
    extension.guard(
        () -> {
          tracer.trace(source, first, count, new CheckedSink(sink));
          return sink;
        });
  }

  @Override
  public List<List<Point>> paths(Source source, int count) throws InputException {
    return extension.guard(() -> tracer.paths(source, count));
  }

  private record CheckedSink(TraceSink sink) implements TraceSink {
    @Override
    public void pass(@Nullable Cell from, Cell to, double power) {
      sink.pass(from, to, finite(power));
    }

    @Override
    public void detect(@Nullable Cell from, Detector detector, RayBlock rays) {
      for (int i = 0; i < rays.count; i++) {
        finite(rays.left[i] + rays.up[i] + rays.towardsLeft[i] + rays.towardsUp[i]);
        finite(rays.delay[i] + rays.power[i]);
      }
      sink.detect(from, detector, rays);
    }

    @Override
    public void lose(@Nullable Cell where, Loss cause, double power) {
      sink.lose(where, cause, finite(power));
    }

    @Override
    public void escape(@Nullable Cell from, double power) {
      sink.escape(from, finite(power));
    }

    @Override
    public void checkCancelled() {
      sink.checkCancelled();
    }

    private static double finite(double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("it reported " + value);
      }
      return value;
    }
  }
}
