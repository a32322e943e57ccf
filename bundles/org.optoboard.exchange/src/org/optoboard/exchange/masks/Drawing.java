package org.optoboard.exchange.masks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;

/** What the formats for drawings have in common. */
final class Drawing {
  private Drawing() {}

  /** The board's edge, its cut-outs and its holes. */
  static List<Contour> edges(Layout layout) {
    Contour outline = layout.substrate().outline();
    return Stream.concat(Stream.ofNullable(outline), layout.substrate().openings().stream())
        .toList();
  }

  /** The radius of the arc from a vertex to a point; its sweep must not be zero. */
  static double radius(Contour.Vertex from, Point to) {
    return from.point().distance(to) / (2 * Math.abs(Math.sin(from.sweep() / 2)));
  }

  /** Millimetres, to a nanometre. */
  static String mm(double value) {
    return decimal(value, 6);
  }

  static String decimal(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A name in the few characters that old formats allow, of a limited length. */
  static String plainName(String name, int longest) {
    String plain = name.replaceAll("[^A-Za-z0-9_]", "_");
    return plain.substring(0, Math.min(longest, plain.length()));
  }
}
