package org.optoboard.editor.scene;

import org.optoboard.geometry.Box;
import org.optoboard.geometry.Piece;
import org.optoboard.model.board.Part;

/** A piece of core with what drawing needs of it at hand. */
public record Core(Piece piece, Part part, int ordinal, Box bounds, double cos, double sin) {
  /** The id of its layer. */
  public String layer() {
    return piece.site().layer().id();
  }
}
