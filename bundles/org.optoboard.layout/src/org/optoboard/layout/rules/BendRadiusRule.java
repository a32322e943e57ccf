package org.optoboard.layout.rules;

import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Shape;

/** Finds arcs that are too tight. A part of several arcs is reported once. */
public final class BendRadiusRule implements LayoutRule {
  private record Bend(String guide, int part, double radius) {}

  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    double least = layout.limits().minRadius().orElse(0);
    Bend reported = null;
    for (Piece piece : layout.pieces()) {
      if (piece.shape() instanceof Shape.Arc arc && Measures.below(arc.radius(), least)) {
        Bend bend = new Bend(piece.site().guide(), piece.site().part(), arc.radius());
        if (!bend.equals(reported)) {
          findings.add(
              piece.site(),
              Measures.middle(piece),
              "%s bends with a radius of %s; the least allowed is %s"
                  .formatted(bend.guide(), Measures.length(bend.radius()), Measures.length(least)));
        }
        reported = bend;
      }
    }
  }
}
