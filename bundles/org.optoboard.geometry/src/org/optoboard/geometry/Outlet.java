package org.optoboard.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where light goes from a source or from the end of a piece: through the optics, if any, then into
 * a piece, onto a detector, or nowhere.
 *
 * @param piece an index into {@link Layout#pieces()}, or {@link Piece#NONE}
 */
public record Outlet(List<Optic> optics, int piece, @Nullable Detector detector) {
  public static final Outlet OPEN = new Outlet(List.of(), Piece.NONE, null);

  public Outlet {
    optics = List.copyOf(optics);
  }

  /** Whether the core simply ends here. */
  public boolean isOpen() {
    return equals(OPEN);
  }
}
