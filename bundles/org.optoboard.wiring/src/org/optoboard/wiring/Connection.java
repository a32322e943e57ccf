package org.optoboard.wiring;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Shape;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Straight;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;

/**
 * A route that has been found.
 *
 * @param guide the id of the waveguide or bus that the two ends become
 * @param centreLine its straights and arcs
 */
public record Connection(Pair pair, String guide, List<Shape> centreLine) {
  public Connection {
    centreLine = List.copyOf(centreLine);
  }

  /** The length of the centre line. */
  public double length() {
    return centreLine.stream().mapToDouble(Shape::length).sum();
  }

  /** The number of arcs. */
  public long bends() {
    return centreLine.stream().filter(Shape.Arc.class::isInstance).count();
  }

  /**
   * Continues the first guide by the route and by the parts of the second, which ceases to exist.
   * The board must be the one that was routed, or a copy of it.
   */
  public void applyTo(Board board) {
    Ends ends;
    try {
      ends = Ends.find(board, pair);
    } catch (InputException e) {
      throw new IllegalArgumentException("this is not the board that was routed", e);
    }
    List<Part> parts = ends.tail().getParts();
    centreLine.forEach(shape -> parts.add(part(shape)));
    parts.addAll(List.copyOf(ends.second().getParts()));
    EcoreUtil.remove(ends.second());
  }

  static Part part(Shape shape) {
    if (shape instanceof Shape.Arc bend) {
      Arc arc = BoardFactory.eINSTANCE.createArc();
      arc.setRadius(Length.ofMm(bend.radius()));
      arc.setAngle(Angle.ofRadians(bend.sweep()));
      return arc;
    }
    Straight straight = BoardFactory.eINSTANCE.createStraight();
    straight.setLength(Length.ofMm(shape.length()));
    return straight;
  }
}
