package org.optoboard.imports.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.optoboard.api.Imported;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.model.units.Numbers;

/** Turns open chains of strokes into waveguides, which must be tangent throughout. */
public final class CentreLines {
  /** Headings that differ by less, in radians, are the rounding of a file's numbers. */
  private static final double SMOOTH = 1e-4;

  /** Corners that turn less are the chords of a curve, and get whatever radius fits. */
  private static final double SHALLOW = Math.toRadians(5);

  private static final double SHORTEST = 1e-6;

  /** A straight or an arc, with the pose at its start. */
  private record Leg(Pose start, double chord, double sweep) {}

  private CentreLines() {}

  /** The waveguides that some strokes make. Corners between straights are rounded with a radius. */
  public static List<Imported.Item> of(
      List<Stroke> strokes, Drawing drawing, String layer, double width, double radius)
      throws InputException {
    Joiner joiner = new Joiner(strokes, drawing);
    joiner.closed().forEach(loop -> drawing.skip("closed contour, which has no ends", 1));
    List<Imported.Item> guides = new ArrayList<>();
    for (Stroke chain : joiner.open()) {
      List<Leg> legs = legs(chain);
      guides.add(
          new Imported.CentreLine(
              layer,
              legs.get(0).start(),
              shapes(legs, width, radius, cause -> drawing.fault(chain.line(), cause))));
    }
    if (guides.isEmpty()) {
      throw drawing.fault(0, "there is no open line to make a waveguide of");
    }
    return guides;
  }

  private static List<Leg> legs(Stroke chain) {
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i + 1 < chain.vertices().size(); i++) {
      Contour.Vertex vertex = chain.vertices().get(i);
      Point from = vertex.point();
      Point to = chain.vertices().get(i + 1).point();
      if (from.distance(to) > SHORTEST) {
        legs.add(
            new Leg(
                new Pose(
                    from.x(),
                    from.y(),
                    Math.atan2(to.y() - from.y(), to.x() - from.x()) - vertex.sweep() / 2),
                from.distance(to),
                vertex.sweep()));
      }
    }
    return legs;
  }

  private static List<Shape> shapes(
      List<Leg> legs, double width, double radius, Function<String, InputException> fault)
      throws InputException {
    List<Shape> shapes = new ArrayList<>();
    double used = 0;
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      Leg next = legs.get(Math.min(i + 1, legs.size() - 1));
      double turn =
          i + 1 == legs.size()
              ? 0
              : Math.IEEEremainder(
                  next.start().heading() - leg.start().heading() - leg.sweep(), 2 * Math.PI);
      boolean betweenStraights = leg.sweep() == 0 && next.sweep() == 0;
      if (!betweenStraights && Math.abs(turn) > SMOOTH) {
        throw fault.apply(
            "an arc is not tangent at "
                + Drawing.at(next.start().point())
                + ": the line turns by "
                + Numbers.format(Math.toDegrees(turn), 3)
                + "°");
      }
      double slope = betweenStraights && Math.abs(turn) > 1e-9 ? Math.tan(Math.abs(turn) / 2) : 0;
      double tangent =
          Math.abs(turn) < SHALLOW && slope > 0
              ? Math.min(leg.chord() - used, Math.min(leg.chord(), next.chord()) / 2)
              : radius * slope;
      if (used + tangent > leg.chord() + SHORTEST
          || tangent > next.chord() + SHORTEST
          || (slope > 0 && tangent < SHORTEST)) {
        throw fault.apply(
            "there is no room to round the corner at "
                + Drawing.at(next.start().point())
                + "; set a smaller radius");
      }
      if (leg.sweep() != 0) {
        shapes.add(
            new Shape.Arc(
                leg.chord() / (2 * Math.abs(Math.sin(leg.sweep() / 2))), leg.sweep(), width));
      } else if (leg.chord() - used - tangent > SHORTEST) {
        shapes.add(new Shape.Straight(leg.chord() - used - tangent, width));
      }
      if (slope > 0) {
        shapes.add(new Shape.Arc(Math.min(tangent / slope, 1e6), turn, width));
      }
      used = tangent;
    }
    return shapes;
  }
}
