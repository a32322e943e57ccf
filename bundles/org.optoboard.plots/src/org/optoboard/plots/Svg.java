package org.optoboard.plots;

import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a chart as SVG. It estimates the width of text, so it needs no installed font. */
public final class Svg implements Surface {
  static final int WIDTH = 720;
  static final int HEIGHT = 450;
  static final int FONT_SIZE = 13;

  private final StringBuilder body = new StringBuilder();

  private Svg() {}

  /** The document. */
  public static String of(Chart chart) {
    Svg svg = new Svg();
    chart.draw(svg, WIDTH, HEIGHT);
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
            width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d"
            font-family="sans-serif" font-size="%3$d" text-anchor="middle">
        <title>%4$s</title>
        <rect width="%1$d" height="%2$d" fill="#ffffff"/>
        %5$s</svg>
        """,
        WIDTH,
        HEIGHT,
        FONT_SIZE,
        escape(chart.title()),
        svg.body);
  }

  @Override
  public double textWidth(String text, Style style) {
    return 0.6 * FONT_SIZE * text.length();
  }

  @Override
  public double lineHeight() {
    return 1.3 * FONT_SIZE;
  }

  @Override
  public void text(String text, double x, double y, Style style, int colour) {
    String manner =
        switch (style) {
          case TITLE -> " font-weight=\"bold\"";
          case LABEL -> "";
          case UPRIGHT_LABEL -> " transform=\"rotate(-90 " + brief(x) + " " + brief(y) + ")\"";
        };
    body.append(
        "<text x=\"%s\" y=\"%s\" fill=\"#%06x\"%s>%s</text>\n"
            .formatted(brief(x), brief(y + 0.35 * FONT_SIZE), colour, manner, escape(text)));
  }

  @Override
  public void line(double[] points, double width, int colour) {
    body.append(
        "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-linejoin=\"round\""
            .formatted(colour, brief(width)));
    body.append(
        Arrays.stream(points)
            .mapToObj(Svg::brief)
            .collect(Collectors.joining(" ", " points=\"", "\"/>\n")));
  }

  @Override
  public void image(int[] pixels, int columns, Area area) {
    body.append(
        "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" preserveAspectRatio=\"none\""
            .formatted(
                brief(area.left()), brief(area.top()), brief(area.width()), brief(area.height())));
    body.append(" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"")
        .append(" xlink:href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(Png.encode(Png.picture(pixels, columns))))
        .append("\"/>\n");
  }

  private static String brief(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }

  static String escape(String text) {
    return Wording.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
