package org.optoboard.engine.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Outlet;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/** What differs between two versions of a board, as far as light can tell. */
final class Edit {
  private final Layout before;
  private final Layout after;
  private final List<Piece> removed;
  private final List<Piece> added = new ArrayList<>();
  private final Set<String> guides = new HashSet<>();
  private @Nullable Set<Core> disturbed;

  Edit(Layout before, Layout after) {
    this.before = before;
    this.after = after;
    List<Piece> old = before.pieces();
    List<Piece> current = after.pieces();
    // Most edits touch one guide, so most pieces match in order from either end.
    int most = Math.min(old.size(), current.size());
    int head = 0;
    while (head < most && same(old.get(head), current.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && same(old.get(old.size() - 1 - tail), current.get(current.size() - 1 - tail))) {
      tail++;
    }
    Map<Core, Piece> unmatched = new HashMap<>();
    old.subList(head, old.size() - tail).forEach(piece -> unmatched.put(Core.of(piece), piece));
    for (Piece piece : current.subList(head, current.size() - tail)) {
      if (unmatched.remove(Core.of(piece)) == null) {
        added.add(piece);
      }
    }
    removed = List.copyOf(unmatched.values());
    removed.forEach(piece -> guides.add(piece.site().guide()));
    added.forEach(piece -> guides.add(piece.site().guide()));
  }

  private static boolean same(Piece a, Piece b) {
    return Core.of(a).equals(Core.of(b));
  }

  /** Whether a source, or the guide that it feeds, has changed. */
  boolean alters(Source old, Source current) {
    return before.wavelength() != after.wavelength()
        || guides.contains(current.site().guide())
        || !withoutIndex(old).equals(withoutIndex(current));
  }

  /** Whether light that ran through these cores would now meet something else. */
  boolean disturbs(Set<Core> lit) {
    if (guides.isEmpty()) {
      return false;
    }
    if (disturbed == null) {
      disturbed = new HashSet<>();
      addWithNeighbours(removed, before, disturbed);
      addWithNeighbours(added, after, disturbed);
    }
    Set<Core> changed = disturbed;
    return lit.size() < changed.size()
        ? lit.stream().anyMatch(changed::contains)
        : changed.stream().anyMatch(lit::contains);
  }

  private static void addWithNeighbours(List<Piece> pieces, Layout layout, Set<Core> cores) {
    for (Piece piece : pieces) {
      cores.add(Core.of(piece));
      layout.crossings(piece).forEach(crossing -> cores.add(Core.of(crossing.other())));
      for (Cell cell : layout.cells().of(piece.index())) {
        cell.neighbours().forEach(neighbour -> cores.add(Core.of(neighbour.piece())));
      }
    }
  }

  /** A source names its first piece by an index, which shifts when other guides change. */
  private static Source withoutIndex(Source source) {
    Outlet outlet = source.outlet();
    return new Source(
        source.id(),
        source.site(),
        source.width(),
        source.wavelength(),
        source.launch(),
        source.offsetLeft(),
        source.offsetUp(),
        new Outlet(outlet.optics(), Piece.NONE, outlet.detector()));
  }
}
