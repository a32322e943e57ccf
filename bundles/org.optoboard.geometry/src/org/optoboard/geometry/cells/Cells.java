package org.optoboard.geometry.cells;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Crossing;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Outlet;
import org.optoboard.geometry.Piece;

/**
 * Cuts the pieces of a layout into cells, each when it is first asked for, so that the cost follows
 * the light and not the size of the board. Safe for any thread.
 */
public final class Cells {
  /** No cut leaves a shorter stretch of a piece. */
  private static final double SHORTEST = 1e-3;

  private final Layout layout;
  private final AtomicReferenceArray<@Nullable Cut> cuts;

  private record Cut(List<Cell> cells, List<Overlap> overlaps) {}

  /** Prefer {@link Layout#cells()}, which shares the work. */
  public Cells(Layout layout) {
    this.layout = layout;
    cuts = new AtomicReferenceArray<>(layout.pieces().size());
  }

  /** The cells of the piece with that index, in order, all facing forwards. */
  public List<Cell> of(int piece) {
    return cut(piece).cells();
  }

  /** The cell that an outlet leads into, or null. */
  public @Nullable Cell behind(Outlet outlet) {
    return outlet.piece() == Piece.NONE ? null : of(outlet.piece()).get(0);
  }

  Piece piece(int index) {
    return layout.pieces().get(index);
  }

  List<Cell> neighbours(Piece piece, Span span) {
    Set<Cell> neighbours = new LinkedHashSet<>();
    for (Overlap overlap : cut(piece.index()).overlaps()) {
      if (overlap.own().meets(span)) {
        for (Cell cell : of(overlap.other().index())) {
          if (cell.span().meets(overlap.theirs())) {
            neighbours.add(cell);
          }
        }
      }
    }
    return List.copyOf(neighbours);
  }

  private Cut cut(int index) {
    Cut known = cuts.get(index);
    if (known != null) {
      return known;
    }
    Cut made = cut(piece(index));
    Cut raced = cuts.compareAndExchange(index, null, made);
    return raced == null ? made : raced;
  }

  private Cut cut(Piece piece) {
    CrossingLaw law = piece.site().layer().crossingLaw();
    List<Overlap> overlaps = new ArrayList<>();
    for (Piece other : layout.near(piece, Overlap.MARGIN)) {
      if (!piece.adjoins(other)) {
        List<Overlap> found = Overlap.between(piece, other);
        if (law == null || piece.sharesFork(other) || isJoint(piece, found)) {
          overlaps.addAll(found);
        }
      }
    }
    List<Span> shared = Span.merged(overlaps.stream().map(Overlap::own).toList(), 0);
    List<Crossing> crossings = law == null ? List.of() : layout.crossings(piece);
    List<Cell> cells = new ArrayList<>();
    for (Span span : divide(piece, shared, crossings)) {
      double transmission = 1;
      for (Crossing crossing : crossings) {
        if (law != null && crossing.station() >= span.from() && crossing.station() < span.to()) {
          transmission *= law.transmission(crossing.angle());
        }
      }
      boolean overlapped = shared.stream().anyMatch(span::meets);
      cells.add(new Cell(this, piece, cells.size(), span, overlapped, transmission));
    }
    return new Cut(List.copyOf(cells), overlaps);
  }

  /** Whether an overlap holds an open end: a butt joint, which no crossing law describes. */
  private static boolean isJoint(Piece piece, List<Overlap> overlaps) {
    return overlaps.stream()
        .anyMatch(o -> holdsOpenEnd(piece, o.own()) || holdsOpenEnd(o.other(), o.theirs()));
  }

  private static boolean holdsOpenEnd(Piece piece, Span span) {
    return (piece.previous() == Piece.NONE && span.from() <= 0)
        || (piece.outlet().isOpen() && span.to() >= piece.shape().length());
  }

  /** Cuts just outside each shared stretch and before each crossing that a law describes. */
  private static List<Span> divide(Piece piece, List<Span> shared, List<Crossing> crossings) {
    double length = piece.shape().length();
    TreeSet<Double> stations = new TreeSet<>();
    for (Span span : Span.merged(shared, 3 * SHORTEST)) {
      stations.add(span.from() - Overlap.MARGIN);
      stations.add(span.to() + Overlap.MARGIN);
    }
    crossings.forEach(crossing -> stations.add(crossing.station() - Overlap.MARGIN));
    if (!shared.isEmpty() && Math.abs(piece.shape().curvature()) * length > Math.PI / 2) {
      stations.add(length / 2);
    }
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (double station : stations) {
      double cut = Math.max(SHORTEST, Math.min(length - SHORTEST, station));
      if (station > 0 && station < length && cut >= from + SHORTEST && cut <= length - SHORTEST) {
        spans.add(new Span(from, cut));
        from = cut;
      }
    }
    spans.add(new Span(from, length));
    return spans;
  }
}
