package org.optoboard.editor.edit;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Cutout;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.check.Ids;
import org.optoboard.model.schema.Schema;

/** Adds outlines, cut-outs, keep-outs and holes. */
public final class Areas {
  private Areas() {}

  /**
   * Adds a contour through points; two points span a rectangle. An outline replaces the old one.
   */
  public static Contour addContour(Board board, EClass type, List<Point> points)
      throws RefusedException {
    Box box = points.stream().map(Box::of).reduce(Box::including).orElseThrow();
    if (box.minX() == box.maxX() || box.minY() == box.maxY()) {
      throw new RefusedException("The shape has no area.");
    }
    Contour contour =
        type.equals(BoardPackage.Literals.OUTLINE) ? outline(board) : (Contour) Schema.create(type);
    contour.getVertices().clear();
    List<Point> corners =
        points.size() > 2
            ? points
            : List.of(
                new Point(box.minX(), box.minY()),
                new Point(box.maxX(), box.minY()),
                new Point(box.maxX(), box.maxY()),
                new Point(box.minX(), box.maxY()));
    for (Point corner : corners) {
      Vertex vertex = (Vertex) Schema.create(BoardPackage.Literals.VERTEX);
      Transform.place(vertex, corner);
      contour.getVertices().add(vertex);
    }
    if (contour instanceof Keepout keepout) {
      keepout.setId(new Ids(board).take("keepout1"));
      board.getKeepouts().add(keepout);
    } else if (contour instanceof Cutout cutout) {
      outline(board).getCutouts().add(cutout);
    }
    return contour;
  }

  /** Adds a hole like the latest one. */
  public static Hole addHole(Board board, Point centre) {
    List<Hole> holes = outline(board).getHoles();
    Hole hole = (Hole) Schema.create(BoardPackage.Literals.HOLE);
    Transform.place(hole, centre);
    if (!holes.isEmpty()) {
      hole.setDiameter(holes.get(holes.size() - 1).getDiameter());
    }
    holes.add(hole);
    return hole;
  }

  /**
   * The outline of a board, made without vertices if there is none, since it holds the openings.
   */
  static Outline outline(Board board) {
    if (board.getOutline() == null) {
      board.setOutline(BoardFactory.eINSTANCE.createOutline());
    }
    return board.getOutline();
  }
}
