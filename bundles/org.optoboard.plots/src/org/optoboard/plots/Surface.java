package org.optoboard.plots;

/** Something to draw a chart on. Units are pixels, y points down, and colours are 0xRRGGBB. */
public interface Surface {
  /** The kinds of text in a chart. */
  enum Style {
    TITLE,
    LABEL,
    /** A label that reads from the bottom up. */
    UPRIGHT_LABEL
  }

  /** The length of a text along its own direction. */
  double textWidth(String text, Style style);

  /** The height of a line of text. */
  double lineHeight();

  /** Draws one line of text around its centre. */
  void text(String text, double x, double y, Style style, int colour);

  /** Draws a line through points, given as x and y in turn. */
  void line(double[] points, double width, int colour);

  /** Stretches pixels, given in rows from the top, over an area without smoothing them. */
  void image(int[] pixels, int columns, Area area);
}
