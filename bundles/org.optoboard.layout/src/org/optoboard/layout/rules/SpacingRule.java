package org.optoboard.layout.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Crossing;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;

/**
 * Finds cores that come too close. Only the places where the gap is locally narrowest count. Around
 * a crossing, a fork or a joint the gap narrows all the way into it, so these need no margin of
 * their own, however shallow they are and however they are cut into pieces.
 */
public final class SpacingRule implements LayoutRule {
  /** The step along a guide that shows whether the gap goes on narrowing. */
  private static final double PROBE = 0.01;

  /** A gap that narrows by less than this over one step is even. */
  private static final double EVEN = 1e-10;

  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    double least = layout.limits().minSpacing().orElse(0);
    Chains chains = new Chains(layout);
    List<Point> joints = Joint.all(layout).stream().map(Joint::place).toList();
    Map<List<String>, List<Approach>> byGuides = new LinkedHashMap<>();
    for (Piece piece : layout.pieces()) {
      progress.check();
      for (Piece other : layout.near(piece, least)) {
        if (other.index() < piece.index() || belongTogether(piece, other)) {
          continue;
        }
        for (Approach approach : Approach.candidates(piece, other)) {
          if (Measures.below(approach.gap(), least)
              && isNarrowest(approach, chains)
              && !isCrossing(approach, chains)
              && !isJoint(approach, joints)) {
            List<String> guides = List.of(piece.site().guide(), other.site().guide());
            byGuides.computeIfAbsent(guides, key -> new ArrayList<>()).add(approach);
          }
        }
      }
    }
    byGuides.values().stream()
        .flatMap(approaches -> narrowestOfEachStretch(approaches).stream())
        .forEach(at -> findings.add(at.piece().site(), at.middle(), message(at, least)));
  }

  private static boolean belongTogether(Piece piece, Piece other) {
    return piece.adjoins(other) || piece.sharesFork(other);
  }

  private static boolean isNarrowest(Approach approach, Chains chains) {
    List<Piece> others = chains.around(approach.other());
    Piece piece = approach.piece();
    double station = approach.station();
    double length = piece.shape().length();
    double gap = gap(piece, station, others);
    gap = Math.min(gap, gap(piece, Math.max(0, station - PROBE), others));
    gap = Math.min(gap, gap(piece, Math.min(length, station + PROBE), others));
    if (station == 0) {
      for (Piece before : chains.before(piece)) {
        gap = Math.min(gap, gap(before, Math.max(0, before.shape().length() - PROBE), others));
      }
    } else if (station == length) {
      for (Piece after : chains.after(piece)) {
        gap = Math.min(gap, gap(after, Math.min(after.shape().length(), PROBE), others));
      }
    }
    return gap > approach.gap() - EVEN;
  }

  private static double gap(Piece piece, double station, List<Piece> others) {
    double gap = Double.POSITIVE_INFINITY;
    for (Piece other : others) {
      gap = Math.min(gap, Approach.of(piece, station, other).gap());
    }
    return gap;
  }

  /** Whether a crossing lies so near that the probe stepped over it. */
  private static boolean isCrossing(Approach approach, Chains chains) {
    for (Piece piece : chains.around(approach.piece())) {
      for (Piece other : chains.around(approach.other())) {
        for (Crossing crossing : Crossing.between(piece, other)) {
          if (crossing.point().distance(approach.middle()) < 2 * PROBE) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isJoint(Approach approach, List<Point> joints) {
    double width = approach.piece().shape().width(approach.station());
    return joints.stream().anyMatch(joint -> joint.distance(approach.middle()) < width / 2);
  }

  /** Guides that run side by side through many pieces make one finding. */
  private static List<Approach> narrowestOfEachStretch(List<Approach> approaches) {
    List<List<Approach>> stretches = new ArrayList<>();
    for (Approach approach : approaches) {
      List<Approach> joined = new ArrayList<>();
      for (Iterator<List<Approach>> each = stretches.iterator(); each.hasNext(); ) {
        List<Approach> stretch = each.next();
        if (stretch.stream().anyMatch(member -> continues(member, approach))) {
          joined.addAll(stretch);
          each.remove();
        }
      }
      joined.add(approach);
      stretches.add(joined);
    }
    return stretches.stream()
        .map(stretch -> Collections.min(stretch, Comparator.comparingDouble(Approach::gap)))
        .toList();
  }

  private static boolean continues(Approach a, Approach b) {
    return (touch(a.piece(), b.piece()) && touch(a.other(), b.other()))
        || (touch(a.piece(), b.other()) && touch(a.other(), b.piece()));
  }

  private static boolean touch(Piece a, Piece b) {
    return a.index() == b.index() || a.adjoins(b);
  }

  private static String message(Approach approach, double least) {
    boolean inOrder = approach.piece().index() < approach.other().index();
    String guide = (inOrder ? approach.piece() : approach.other()).site().guide();
    String other = (inOrder ? approach.other() : approach.piece()).site().guide();
    String neighbour = other.equals(guide) ? "itself" : other;
    if (!Measures.above(approach.gap(), 0)) {
      return guide + " touches " + neighbour + " without crossing";
    }
    return "%s comes within %s of %s; the least spacing is %s"
        .formatted(guide, Measures.length(approach.gap()), neighbour, Measures.length(least));
  }
}
