package org.optoboard.layout.rules;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

/**
 * A place on one piece, and the nearest place on another.
 *
 * @param gap from wall to wall; negative where the cores overlap
 * @param middle halfway between the two places
 */
record Approach(Piece piece, double station, Piece other, double gap, Point middle) {
  /** Centres that are closer lie in no particular direction from each other. */
  private static final double COINCIDENT = 1e-9;

  static Approach of(Piece piece, double station, Piece other) {
    Pose here = piece.pose(station);
    double otherStation =
        Math.max(0, Math.min(other.shape().length(), other.station(here.point())));
    Pose there = other.pose(otherStation);
    double distance = here.point().distance(there.point());
    double gap =
        distance
            - reach(here, piece.shape().width(station), there.point(), distance)
            - reach(there, other.shape().width(otherStation), here.point(), distance);
    Point middle = new Point((here.x() + there.x()) / 2, (here.y() + there.y()) / 2);
    return new Approach(piece, station, other, gap, middle);
  }

  /** How far a cross-section extends towards a point: half its width sideways, nothing ahead. */
  private static double reach(Pose section, double width, Point towards, double distance) {
    double sideways = distance < COINCIDENT ? 1 : Math.abs(section.local(towards).y()) / distance;
    return sideways * width / 2;
  }

  /**
   * The places where two pieces that do not cross may be closest: the four ends, and the points of
   * an arc whose radius is square to the other piece.
   */
  static List<Approach> candidates(Piece a, Piece b) {
    List<Approach> found = new ArrayList<>(6);
    found.add(of(a, 0, b));
    found.add(of(a, a.shape().length(), b));
    found.add(of(b, 0, a));
    found.add(of(b, b.shape().length(), a));
    if (a.shape().curvature() != 0) {
      addCommonNormals(a, b, found);
    } else if (b.shape().curvature() != 0) {
      addCommonNormals(b, a, found);
    }
    return found;
  }

  private static void addCommonNormals(Piece arc, Piece other, List<Approach> found) {
    Point centre = centre(arc);
    double direction =
        other.shape().curvature() == 0
            ? other.site().pose().heading() + Math.PI / 2
            : Math.atan2(centre(other).y() - centre.y(), centre(other).x() - centre.x());
    Pose normal = new Pose(centre.x(), centre.y(), direction);
    for (int side = -1; side <= 1; side += 2) {
      double station = arc.station(normal.point(side / arc.shape().curvature(), 0));
      if (station > 0 && station < arc.shape().length()) {
        found.add(of(arc, station, other));
      }
    }
  }

  private static Point centre(Piece arc) {
    return arc.site().pose().point(0, 1 / arc.shape().curvature());
  }
}
