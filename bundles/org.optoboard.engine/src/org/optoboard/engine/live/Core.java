package org.optoboard.engine.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Outlet;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.Site;

/** All that light can notice of a piece. Unlike a piece, it is equal in two versions of a board. */
record Core(
    Site site, Shape shape, List<Optic> optics, @Nullable Detector detector, boolean continued) {
  static Core of(Piece piece) {
    Outlet outlet = piece.outlet();
    return new Core(
        piece.site(),
        piece.shape(),
        outlet.optics(),
        outlet.detector(),
        outlet.piece() != Piece.NONE);
  }

  /** The place alone tells pieces apart, and is much quicker to hash than their layer. */
  @Override
  @SuppressWarnings("checkstyle:EqualsHashCode") // The record's own equals stays.
  public int hashCode() {
    return 31 * site.guide().hashCode() + site.pose().hashCode();
  }
}
