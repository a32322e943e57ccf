package org.optoboard.engine.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;

/**
 * A source's result, without any reference to its layout: an outcome may outlive many edits, and
 * must not keep each of their layouts in memory.
 */
public final class Outcome {
  /** What a piece counts as losing when no light leaves it: a millionth is left. */
  private static final double DARK_DB = 60;

  private final SourceResult result;
  private final Set<Core> lit = new HashSet<>();
  private final Map<String, double[]> lossDb = new HashMap<>();

  Outcome(SourceResult solved, Layout layout) {
    result = new SourceResult(solved.source(), solved.links(), List.of(), solved.refusal());
    Set<String> own = new HashSet<>(Set.of(solved.source().site().guide()));
    solved.intendedLinks().forEach(link -> own.add(link.detector().site().guide()));
    Map<String, Span> spans = new HashMap<>();
    for (SourceResult.Lit cell : solved.lit()) {
      Piece piece = cell.cell().piece();
      String guide = piece.site().guide();
      lit.add(Core.of(piece));
      if (cell.cell().forward() && cell.entered() > 0 && own.contains(guide)) {
        Span span = spans.computeIfAbsent(guide, id -> Span.around(piece, layout.pieces()));
        double kept = Math.max(0, 1 - cell.lost() / cell.entered());
        double[] losses = lossDb.computeIfAbsent(guide, id -> new double[span.count()]);
        losses[piece.index() - span.first()] += Math.min(DARK_DB, -10 * Math.log10(kept));
      }
    }
  }

  /** The pieces of one guide, which follow each other in the layout. */
  private record Span(int first, int count) {
    static Span around(Piece piece, List<Piece> all) {
      String guide = piece.site().guide();
      int first = piece.index();
      while (first > 0 && all.get(first - 1).site().guide().equals(guide)) {
        first--;
      }
      int end = piece.index();
      while (end < all.size() && all.get(end).site().guide().equals(guide)) {
        end++;
      }
      return new Span(first, end - first);
    }
  }

  /** The links, or the refusal. */
  public SourceResult result() {
    return result;
  }

  /** For each guide that the light is meant for, what each piece loses of what enters it. */
  Map<String, double[]> lossDb() {
    return lossDb;
  }

  /** A refusal does not say how far the light came, so any edit may lift it. */
  boolean isDisturbedBy(Edit edit) {
    return result.refusal() != null || edit.disturbs(lit);
  }
}
