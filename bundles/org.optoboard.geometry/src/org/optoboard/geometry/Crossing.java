package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A place where two centre lines cross.
 *
 * @param station the distance from the start of {@code piece}
 * @param angle between the two guides, up to a right angle
 */
public record Crossing(Piece piece, Piece other, Point point, double station, double angle) {
  /** A crossing exactly on a joint counts for the piece that starts there. */
  private static final double JOINT = 1e-7;

  /** Lines that meet at a smaller angle touch. */
  private static final double TANGENT = 1e-6;

  /** The crossings of two pieces, whatever their layers. */
  public static List<Crossing> between(Piece piece, Piece other) {
    if (piece.adjoins(other) || piece.sharesFork(other)) {
      return List.of();
    }
    List<Crossing> crossings = new ArrayList<>(1);
    for (Point point : meetingPoints(piece, other)) {
      double station = piece.station(point);
      double otherStation = other.station(point);
      if (holds(piece, station) && holds(other, otherStation)) {
        double turn = piece.pose(station).heading() - other.pose(otherStation).heading();
        double angle = Math.abs(Math.IEEEremainder(turn, Math.PI));
        if (angle > TANGENT) {
          crossings.add(new Crossing(piece, other, point, Math.max(0, station), angle));
        }
      }
    }
    return crossings;
  }

  private static boolean holds(Piece piece, double station) {
    return station >= -JOINT && station < piece.shape().length() - JOINT;
  }

  /** Where the endless lines or full circles meet. */
  private static List<Point> meetingPoints(Piece a, Piece b) {
    double curvatureA = a.shape().curvature();
    double curvatureB = b.shape().curvature();
    if (curvatureA == 0 || curvatureB == 0) {
      return curvatureA == 0 ? onLine(a.site().pose(), b) : onLine(b.site().pose(), a);
    }
    Point centreA = a.site().pose().point(0, 1 / curvatureA);
    Point centreB = b.site().pose().point(0, 1 / curvatureB);
    double apart = centreA.distance(centreB);
    if (apart < JOINT) {
      return List.of();
    }
    double squares = 1 / (curvatureA * curvatureA) - 1 / (curvatureB * curvatureB);
    double towards = Math.atan2(centreB.y() - centreA.y(), centreB.x() - centreA.x());
    Pose commonChord =
        new Pose(centreA.x(), centreA.y(), towards)
            .moved((squares + apart * apart) / (2 * apart), 0)
            .turned(Math.PI / 2);
    return onLine(commonChord, a);
  }

  private static List<Point> onLine(Pose line, Piece piece) {
    Pose start = line.local(piece.site().pose());
    double curvature = piece.shape().curvature();
    if (curvature == 0) {
      double slope = Math.tan(start.heading());
      return Math.abs(slope) < TANGENT
          ? List.of()
          : List.of(line.point(start.x() - start.y() / slope, 0));
    }
    Point centre = start.point(0, 1 / curvature);
    double square = 1 / (curvature * curvature) - centre.y() * centre.y();
    if (square <= 0) {
      return List.of();
    }
    double half = Math.sqrt(square);
    return List.of(line.point(centre.x() - half, 0), line.point(centre.x() + half, 0));
  }
}
