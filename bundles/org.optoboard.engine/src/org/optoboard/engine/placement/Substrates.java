package org.optoboard.engine.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Substrate;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Keepout;
import org.optoboard.model.board.Outline;

/** Converts the outline of a board, its openings and its keep-outs. */
public final class Substrates {
  private Substrates() {}

  /** The closed line through the vertices of an outline, a cut-out or a keep-out. */
  public static Contour contour(org.optoboard.model.board.Contour contour) {
    return new Contour(
        contour.getVertices().stream()
            .map(
                vertex ->
                    new Contour.Vertex(
                        new Point(vertex.getX().mm(), vertex.getY().mm()),
                        vertex.getAngle().radians()))
            .toList());
  }

  /** The rim of a hole. */
  public static Contour contour(Hole hole) {
    return Contour.circle(
        new Point(hole.getX().mm(), hole.getY().mm()), hole.getDiameter().mm() / 2);
  }

  static Substrate of(Board board) {
    List<Substrate.KeepOut> keepOuts = new ArrayList<>();
    for (Keepout keepout : board.getKeepouts()) {
      String id = Objects.requireNonNullElse(keepout.getId(), "keepout" + (keepOuts.size() + 1));
      String layer = keepout.getLayer() == null ? null : keepout.getLayer().getId();
      keepOuts.add(new Substrate.KeepOut(id, layer, contour(keepout)));
    }
    Outline outline = board.getOutline();
    if (outline == null) {
      return new Substrate(null, List.of(), keepOuts);
    }
    List<Contour> openings = new ArrayList<>();
    outline.getCutouts().forEach(cutout -> openings.add(contour(cutout)));
    outline.getHoles().forEach(hole -> openings.add(contour(hole)));
    return new Substrate(
        outline.getVertices().isEmpty() ? null : contour(outline), openings, keepOuts);
  }
}
