package org.optoboard.layout.rules;

import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Crossing;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;

/** Finds crossings that are too shallow. */
public final class CrossingAngleRule implements LayoutRule {
  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    if (layout.limits().minCrossingAngle().isEmpty()) {
      return;
    }
    double least = layout.limits().minCrossingAngle().getAsDouble();
    for (Piece piece : layout.pieces()) {
      progress.check();
      for (Crossing crossing : layout.crossings(piece)) {
        if (crossing.other().index() > piece.index() && Measures.below(crossing.angle(), least)) {
          String guide = piece.site().guide();
          String other = crossing.other().site().guide();
          findings.add(
              piece.site(),
              crossing.point(),
              "%s crosses %s at %s; the least allowed is %s"
                  .formatted(
                      guide,
                      other.equals(guide) ? "itself" : other,
                      Measures.angle(crossing.angle()),
                      Measures.angle(least)));
        }
      }
    }
  }
}
