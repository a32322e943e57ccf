package org.optoboard.layout.route;

import java.util.List;
import java.util.Locale;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Shape;

/**
 * Finds a route that keeps the board's rules on radius, spacing, crossing angle, outline and
 * keep-outs, and prefers low loss: a short way with few bends and few, steep crossings.
 */
public final class Router {
  /** Each attempt has twice the directions of the one before, and half its step. */
  private static final int ATTEMPTS = 3;

  private static final int POSES_PER_ATTEMPT = 30_000;

  /** On a large board, straight steps are long enough to cross it in so many. */
  private static final int STEPS_ACROSS = 60;

  private Router() {}

  /**
   * The centre line from one port to the other, as straights and arcs of no width. An arc may turn
   * by more than half a circle. There are none if the ports already meet.
   *
   * @throws InputException with the reason why no route was found
   */
  public static List<Shape> route(Layout layout, Net net, Progress progress) throws InputException {
    double tightest = Math.max(net.radius(), layout.limits().minRadius().orElse(0));
    double radius = Math.max(tightest, net.width()) + net.span() / 2;
    List<Obstacle> obstacles = Obstacles.of(layout, net, radius);
    Box bounds = FreeSpace.bounds(layout, net, obstacles, radius);
    FreeSpace.check(layout, net, bounds);
    Terrain terrain = new Terrain(layout, net, obstacles);
    double size = Math.max(bounds.maxX() - bounds.minX(), bounds.maxY() - bounds.minY());
    int headings = 16;
    double step = Math.max(2 * Math.PI * radius / headings, size / STEPS_ACROSS);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, headings *= 2, step /= 2) {
      Progress share = progress.step((double) attempt / ATTEMPTS, (attempt + 1.0) / ATTEMPTS);
      List<Leg> found =
          new Search(terrain, net.to(), radius, headings, step, bounds)
              .from(net.from(), POSES_PER_ATTEMPT, share);
      if (found != null) {
        return Shortcuts.apply(found, terrain, radius, progress).stream().map(Leg::shape).toList();
      }
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "no route found with bends of radius %.3f mm; in the way: %s",
            radius,
            String.join(", ", terrain.blockers())));
  }
}
