package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.optoboard.editor.document.Elements;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Branch;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Side;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;

/**
 * Moves, turns or mirrors tracks and areas. A part stands for its whole track.
 *
 * @param before a frame
 * @param after where that frame goes
 * @param mirrored whether left and right in the frame change places
 */
public record Transform(Pose before, Pose after, boolean mirrored) {
  /** A shift in millimetres. */
  public static Transform move(double dx, double dy) {
    return new Transform(Pose.ORIGIN, new Pose(dx, dy, 0), false);
  }

  /** An anticlockwise turn about a point. */
  public static Transform rotate(Point centre, double angle) {
    return new Transform(
        new Pose(centre.x(), centre.y(), 0), new Pose(centre.x(), centre.y(), angle), false);
  }

  /** A reflection in the line of a pose. */
  public static Transform mirror(Pose axis) {
    return new Transform(axis, axis, true);
  }

  /** What a selection moves: its tracks, holes, contours and single vertices, each once. */
  public static List<Element> subjects(Collection<? extends Element> selection) {
    List<Element> subjects = new ArrayList<>(Elements.tracksOf(selection));
    selection.stream()
        .filter(
            element ->
                element instanceof Hole
                    || element instanceof Contour
                    || (element instanceof Vertex && !selection.contains(element.eContainer())))
        .forEach(subjects::add);
    return subjects;
  }

  /** The point by which a subject is held: where it starts, its centre or its first vertex. */
  public static Point anchor(Element subject) {
    Element element =
        subject instanceof Contour contour && !contour.getVertices().isEmpty()
            ? contour.getVertices().get(0)
            : subject;
    return element instanceof Contour
        ? new Point(0, 0)
        : new Point(coordinate(element, "x").mm(), coordinate(element, "y").mm());
  }

  /** Applies it to a selection. */
  public void apply(Collection<? extends Element> selection) {
    for (Element subject : subjects(selection)) {
      if (subject instanceof Contour contour) {
        contour.getVertices().forEach(this::applyTo);
      } else {
        applyTo(subject);
      }
    }
  }

  /** Sets the x and y of a track, a hole or a vertex, in their units. */
  static void place(Element element, Point point) {
    element.eSet(
        element.eClass().getEStructuralFeature("x"), coordinate(element, "x").withMm(point.x()));
    element.eSet(
        element.eClass().getEStructuralFeature("y"), coordinate(element, "y").withMm(point.y()));
  }

  private static Length coordinate(Element element, String name) {
    return (Length) element.eGet(element.eClass().getEStructuralFeature(name));
  }

  private void applyTo(Element element) {
    int sign = mirrored ? -1 : 1;
    Point local = before.local(anchor(element));
    place(element, after.point(local.x(), sign * local.y()));
    if (element instanceof Track track) {
      double heading = after.heading() + sign * (track.getHeading().radians() - before.heading());
      if (mirrored || after.heading() != before.heading()) {
        track.setHeading(track.getHeading().withRadians(Math.IEEEremainder(heading, 2 * Math.PI)));
      }
    }
    if (mirrored && element instanceof Track track) {
      Placement.parts(track).forEach(Transform::swapSides);
    } else if (mirrored) {
      swapSides(element);
    }
  }

  /** Negates every value that tells left from right. */
  private static void swapSides(Element element) {
    Set<String> handed = Set.of("angle", "turn", "offset", "offsetLeft", "tiltLeft", "side");
    for (Field field : Schema.fields(element.eClass())) {
      Object value = handed.contains(field.name()) ? element.eGet(field.feature()) : null;
      if (value instanceof Length length && length.mm() != 0) {
        element.eSet(field.feature(), length.withMm(-length.mm()));
      } else if (value instanceof Angle angle && angle.radians() != 0) {
        element.eSet(field.feature(), angle.withRadians(-angle.radians()));
      } else if (value instanceof Side side) {
        element.eSet(field.feature(), side == Side.LEFT ? Side.RIGHT : Side.LEFT);
      }
    }
    if (element instanceof Splitter splitter) {
      Branch left = splitter.getLeft();
      Branch right = splitter.getRight();
      splitter.setLeft(null);
      splitter.setRight(left);
      splitter.setLeft(right);
    }
  }
}
