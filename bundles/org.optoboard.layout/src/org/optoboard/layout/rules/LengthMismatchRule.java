package org.optoboard.layout.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Ribbon;

/** Finds buses whose channels differ too much in the length of their centre lines. */
public final class LengthMismatchRule implements LayoutRule {
  private record Channel(Piece last, double length) {}

  @Override
  public void check(Layout layout, Findings findings, Progress progress) {
    if (layout.limits().maxLengthMismatch().isEmpty()) {
      return;
    }
    double most = layout.limits().maxLengthMismatch().getAsDouble();
    Map<String, Channel> channels = new HashMap<>();
    for (Piece piece : layout.pieces()) {
      channels.merge(
          piece.site().guide(),
          new Channel(piece, piece.shape().length()),
          (before, next) -> new Channel(next.last(), before.length() + next.length()));
    }
    for (Ribbon bus : layout.ribbons()) {
      List<Channel> byLength =
          bus.guides().stream()
              .filter(channels::containsKey)
              .map(channels::get)
              .sorted(Comparator.comparingDouble(Channel::length))
              .toList();
      if (!byLength.isEmpty()) {
        compare(byLength.get(0), byLength.get(byLength.size() - 1), most, findings);
      }
    }
  }

  private static void compare(Channel shortest, Channel longest, double most, Findings findings) {
    double mismatch = longest.length() - shortest.length();
    if (Measures.above(mismatch, most)) {
      findings.add(
          shortest.last().site(),
          shortest.last().end().point(),
          "%s is %s shorter than %s; the most allowed is %s"
              .formatted(
                  shortest.last().site().guide(),
                  Measures.length(mismatch),
                  longest.last().site().guide(),
                  Measures.length(most)));
    }
  }
}
