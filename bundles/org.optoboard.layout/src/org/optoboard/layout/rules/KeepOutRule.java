package org.optoboard.layout.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Substrate;

/** Finds cores that enter a keep-out. Each pass through one is reported once. */
public final class KeepOutRule implements LayoutRule {
  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    for (Substrate.KeepOut keepOut : layout.substrate().keepOuts()) {
      Region region = Region.of(keepOut.contour(), List.of(), Region.SLACK);
      String name = keepOut.id().isEmpty() ? "a keep-out" : "keep-out " + keepOut.id();
      Set<Integer> faulty = new HashSet<>();
      for (Piece piece : layout.near(region.bounds())) {
        progress.check();
        Optional<Point> fault =
            keepOut.covers(piece.site().layer()) ? region.inside(piece) : Optional.empty();
        if (fault.isPresent()) {
          faulty.add(piece.index());
          if (!faulty.contains(piece.previous())) {
            findings.add(piece.site(), fault.get(), piece.site().guide() + " enters " + name);
          }
        }
      }
    }
  }
}
