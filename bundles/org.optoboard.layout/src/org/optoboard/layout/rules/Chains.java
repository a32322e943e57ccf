package org.optoboard.layout.rules;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;

/** Tells which pieces lead into which, within their layer. */
final class Chains {
  private final List<Piece> pieces;
  private final List<List<Piece>> before = new ArrayList<>();
  private final List<List<Piece>> after = new ArrayList<>();

  Chains(Layout layout) {
    pieces = layout.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      before.add(new ArrayList<>(1));
      after.add(new ArrayList<>(1));
    }
    for (Piece piece : pieces) {
      connect(piece.previous(), piece.index());
      connect(piece.index(), piece.outlet().piece());
    }
  }

  private void connect(int from, int to) {
    if (from == Piece.NONE || to == Piece.NONE) {
      return;
    }
    Piece first = pieces.get(from);
    Piece second = pieces.get(to);
    boolean known = after.get(from).stream().anyMatch(piece -> piece.index() == to);
    if (!known && first.site().layer().id().equals(second.site().layer().id())) {
      after.get(from).add(second);
      before.get(to).add(first);
    }
  }

  List<Piece> before(Piece piece) {
    return before.get(piece.index());
  }

  List<Piece> after(Piece piece) {
    return after.get(piece.index());
  }

  /** A piece and those at either end of it. */
  List<Piece> around(Piece piece) {
    List<Piece> around = new ArrayList<>(before(piece));
    around.add(piece);
    around.addAll(after(piece));
    return around;
  }
}
