package com.example.optics;

import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;

/** Finds guides whose first or last piece is not a straight of some length. */
public final class LeadInRule implements LayoutRule {
  private static final double LEAST_MM = 3;

  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    for (Piece piece : layout.pieces()) {
      boolean first = piece.previous() == Piece.NONE;
      boolean last = piece.outlet().piece() == Piece.NONE;
      boolean longStraight = piece.shape().curvature() == 0 && piece.shape().length() >= LEAST_MM;
      if ((first || last) && !longStraight) {
        Pose end = first ? piece.site().pose() : piece.end();
        findings.add(
            piece.site(),
            end.point(),
            piece.site().guide() + " has less than 3 mm of straight at an end");
      }
    }
  }
}
