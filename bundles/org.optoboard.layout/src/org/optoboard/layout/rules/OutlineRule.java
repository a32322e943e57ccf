package org.optoboard.layout.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Site;

/**
 * Finds cores that leave the board, or come too near its edge, a cut-out or a hole. A guide may
 * begin or end on an edge, to couple light there.
 */
public final class OutlineRule implements LayoutRule {
  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    Contour outline = layout.substrate().outline();
    if (outline == null) {
      return;
    }
    List<Contour> openings = layout.substrate().openings();
    double clearance = layout.limits().edgeClearance().orElse(0);
    Region board = Region.of(outline, openings, -Region.SLACK);
    Region inland = Region.of(outline, openings, Region.SLACK);
    Region allowed = Region.of(outline, openings, clearance - Region.SLACK);
    Set<Integer> faulty = new HashSet<>();
    for (Piece piece : layout.pieces()) {
      progress.check();
      Optional<Point> tooNear = allowed.outside(piece);
      if (tooNear.isEmpty()) {
        continue;
      }
      Optional<Point> off = board.outside(piece);
      Optional<Point> fault =
          off.or(() -> withoutEdgeEnds(piece, inland, 2 * clearance).flatMap(allowed::outside));
      if (fault.isPresent()) {
        faulty.add(piece.index());
        if (!faulty.contains(piece.previous())) {
          String what =
              off.isPresent()
                  ? " leaves the board"
                  : " comes nearer to an edge of the board than " + Measures.length(clearance);
          findings.add(piece.site(), fault.get(), piece.site().guide() + what);
        }
      }
    }
  }

  /** A piece without so much of each end at which its guide stops on an edge. */
  private static Optional<Piece> withoutEdgeEnds(Piece piece, Region inland, double cut) {
    boolean startsOnEdge =
        piece.previous() == Piece.NONE && !inland.contains(piece.site().pose().point());
    boolean endsOnEdge =
        piece.outlet().piece() == Piece.NONE && !inland.contains(piece.end().point());
    double from = startsOnEdge ? cut : 0;
    double to = piece.shape().length() - (endsOnEdge ? cut : 0);
    if (to <= from) {
      return Optional.empty();
    }
    Site site = piece.site();
    return Optional.of(
        new Piece(
            piece.index(),
            new Site(site.guide(), site.part(), site.layer(), piece.pose(from)),
            piece.shape().between(from, to),
            piece.previous(),
            piece.outlet(),
            piece.fork(),
            piece.branched()));
  }
}
