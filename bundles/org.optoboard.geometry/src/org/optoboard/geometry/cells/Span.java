package org.optoboard.geometry.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of a piece, between two stations. */
record Span(double from, double to) {
  boolean meets(Span other) {
    return from <= other.to && other.from <= to;
  }

  /** The spans in order, with those that come within a gap of each other made one. */
  static List<Span> merged(List<Span> spans, double gap) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && span.from <= merged.get(last).to + gap) {
        Span before = merged.get(last);
        merged.set(last, new Span(before.from, Math.max(before.to, span.to)));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }
}
