package org.optoboard.rays.coupling;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.api.RayBlock;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Outlet;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/**
 * Takes rays from a source or from a cell's far face, through the optics there, onto the next core
 * or a detector. Safe for any thread.
 */
public final class Coupler {
  /** A ray this far outside a face still enters it; it may have been aimed at the edge. */
  private static final double EDGE = 1e-12;

  private final @Nullable Cell origin;
  private final @Nullable Cell next;
  private final @Nullable Detector detector;
  private final List<Surface> surfaces;

  private Coupler(
      @Nullable Cell origin,
      List<Optic> optics,
      Medium medium,
      Layer layer,
      @Nullable Cell next,
      @Nullable Detector detector)
      throws InputException {
    this.origin = origin;
    this.next = next;
    this.detector = detector;
    Medium last = next == null ? null : next.layer().core();
    surfaces = Train.of(optics, medium, last, layer.walls().polarisation());
  }

  /** The coupler in front of a source. */
  public static Coupler after(Source source, Layout layout) throws InputException {
    Outlet outlet = source.outlet();
    Cell next = layout.cells().behind(outlet);
    return new Coupler(
        null, outlet.optics(), mediumOf(source), source.site().layer(), next, outlet.detector());
  }

  /** The coupler at a cell's far face. */
  public static Coupler after(Cell cell) throws InputException {
    return new Coupler(
        cell, cell.optics(), cell.layer().core(), cell.layer(), cell.next(), cell.detector());
  }

  /** The medium in which a source sits. */
  public static Medium mediumOf(Source source) {
    Medium core = source.site().layer().core();
    return Objects.requireNonNull(Train.mediumBefore(source.outlet().optics(), core));
  }

  /**
   * Passes rays on, and tells the sink of all power that does not enter a core.
   *
   * @param from the cell that the sink last saw these rays enter
   * @return the cell on whose face the rays now lie, in their old order and the lost ones with no
   *     power; or null if they have ended
   */
  public @Nullable Cell pass(RayBlock rays, @Nullable Cell from, TraceSink sink)
      throws InputException {
    if (!surfaces.isEmpty()) {
      passOptics(rays, sink);
    }
    if (detector != null) {
      sink.lose(origin, Loss.COUPLING, rejectAt(detector, rays));
      dropDark(rays);
      sink.detect(from, detector, rays);
    } else if (next != null) {
      sink.lose(origin, Loss.COUPLING, rejectAt(next, rays));
    } else if (origin != null && origin.overlapped() && origin.forward()) {
      sink.lose(origin, Loss.COUPLING, rays.totalPower());
    } else {
      sink.escape(origin, rays.totalPower());
    }
    return next;
  }

  private void passOptics(RayBlock rays, TraceSink sink) throws InputException {
    double before = rays.totalPower();
    FreeRay ray = new FreeRay();
    for (int i = 0; i < rays.count; i++) {
      ray.load(rays, i);
      for (int s = 0; s < surfaces.size() && ray.power > 0; s++) {
        surfaces.get(s).pass(ray);
      }
      ray.store(rays, i);
    }
    sink.lose(origin, Loss.MATERIAL, ray.absorbed);
    sink.lose(origin, Loss.COUPLING, before - ray.absorbed - rays.totalPower());
  }

  private static double rejectAt(Cell core, RayBlock rays) {
    double halfWidth = core.shape().startWidth() / 2 + EDGE;
    double halfHeight = core.layer().height() / 2 + EDGE;
    double lost = 0;
    for (int i = 0; i < rays.count; i++) {
      if (Math.abs(rays.left[i]) > halfWidth || Math.abs(rays.up[i]) > halfHeight) {
        lost += rays.power[i];
        rays.power[i] = 0;
        rays.left[i] = 0;
        rays.up[i] = 0;
      }
    }
    return lost;
  }

  private static double rejectAt(Detector detector, RayBlock rays) {
    if (Double.isInfinite(detector.diameter()) && detector.acceptance() >= Math.PI / 2) {
      return 0;
    }
    double radiusSquare = Math.pow(detector.diameter() / 2, 2);
    double sineSquare = Math.pow(Math.sin(Math.min(detector.acceptance(), Math.PI / 2)), 2);
    double lost = 0;
    for (int i = 0; i < rays.count; i++) {
      if (square(rays.left[i], rays.up[i]) > radiusSquare
          || square(rays.towardsLeft[i], rays.towardsUp[i]) > sineSquare) {
        lost += rays.power[i];
        rays.power[i] = 0;
      }
    }
    return lost;
  }

  private static double square(double left, double up) {
    return left * left + up * up;
  }

  private static void dropDark(RayBlock rays) {
    int kept = 0;
    while (kept < rays.count && rays.power[kept] > 0) {
      kept++;
    }
    for (int i = kept; i < rays.count; i++) {
      if (rays.power[i] > 0) {
        rays.left[kept] = rays.left[i];
        rays.up[kept] = rays.up[i];
        rays.towardsLeft[kept] = rays.towardsLeft[i];
        rays.towardsUp[kept] = rays.towardsUp[i];
        rays.delay[kept] = rays.delay[i];
        rays.power[kept++] = rays.power[i];
      }
    }
    rays.count = kept;
  }
}
