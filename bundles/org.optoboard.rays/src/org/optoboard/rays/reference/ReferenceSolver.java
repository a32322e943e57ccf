package org.optoboard.rays.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.RayBlock;
import org.optoboard.api.Solver;
import org.optoboard.api.TraceSink;
import org.optoboard.api.Tracer;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.sources.Launcher;

/** The solver that follows every reflection. It can return the paths of its rays. */
public final class ReferenceSolver implements Solver {
  /** A path is cut off after so many points. */
  private static final int MOST_POINTS = 20_000;

  private static final double GOLDEN = 0.6180339887498949;

  @Override
  public Tracer prepare(Layout layout, Arguments arguments) {
    return new Bounces(layout, new Launcher(layout));
  }

  /** The number of reflections of all rays of a source that reach a detector. */
  public static long reflections(Layout layout, Source source) throws InputException {
    Expedition expedition = new Expedition(layout.wavelength(), new Discard(), null);
    expedition.launch(
        new Launcher(layout).open(source, 0),
        Coupler.after(source, layout),
        0,
        Math.toIntExact(source.launch().rays()));
    return expedition.reflections();
  }

  private record Bounces(Layout layout, Launcher launcher) implements Tracer {
    @Override
    public void trace(Source source, long first, int count, TraceSink sink) throws InputException {
      new Expedition(layout.wavelength(), sink, null)
          .launch(launcher.open(source, first), Coupler.after(source, layout), first, count);
    }

    @Override
    public List<List<Point>> paths(Source source, int count) throws InputException {
      long rays = source.launch().rays();
      long wanted = Math.min(count, rays);
      Coupler coupler = Coupler.after(source, layout);
      List<List<Point>> paths = new ArrayList<>();
      for (int i = 0; i < wanted; i++) {
        // One ray from each equal share, at a place that does not beat with a grid's rings.
        long number = (long) ((i + (i + 1) * GOLDEN % 1) * rays / wanted);
        RayBlock emitted = new RayBlock(1);
        launcher.open(source, number).next(emitted, 1);
        List<Point> path = new ArrayList<>();
        path.add(source.site().pose().point(0, emitted.left[0]));
        Consumer<Point> turns =
            point -> {
              if (path.size() < MOST_POINTS) {
                path.add(point);
              }
            };
        new Expedition(layout.wavelength(), new Discard(), turns)
            .launch(launcher.open(source, number), coupler, number, 1);
        if (path.size() > 1) {
          paths.add(path);
        }
      }
      return paths;
    }
  }

  private static final class Discard implements TraceSink {
    @Override
    public void pass(@Nullable Cell from, Cell to, double power) {}

    @Override
    public void detect(@Nullable Cell from, Detector detector, RayBlock rays) {}

    @Override
    public void lose(@Nullable Cell where, Loss cause, double power) {}

    @Override
    public void escape(@Nullable Cell from, double power) {}

    @Override
    public void checkCancelled() {}
  }
}
