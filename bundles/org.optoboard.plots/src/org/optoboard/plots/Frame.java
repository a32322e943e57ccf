package org.optoboard.plots;

import java.util.Arrays;
import java.util.List;
import org.optoboard.api.result.Axis;

/** The axes of a chart, and the area between them. */
record Frame(Area area, Scale x, Scale y) {
  static final int INK = 0x263238;
  static final double GAP = 6;
  private static final int RULE = 0x78909c;
  private static final int GRID = 0xe6eaed;
  private static final double TICK = 4;

  /** The height that the title takes. */
  static double headroom(Surface surface) {
    return surface.lineHeight() + 3 * GAP;
  }

  /** The height that the ticks and the label of the horizontal axis take. */
  static double footroom(Surface surface) {
    return 2.5 * surface.lineHeight() + 1.5 * GAP;
  }

  /** The width that the ticks and the label of a vertical axis of that height take. */
  static double sideroom(Surface surface, Scale scale, Axis axis, double height) {
    int lines = labelLines(surface, axis, height).size();
    return widestTick(surface, scale) + lines * surface.lineHeight() + 3 * GAP;
  }

  /** The label of a vertical axis, broken near its middle if it is too long for one line. */
  private static List<String> labelLines(Surface surface, Axis axis, double height) {
    String label = Wording.heading(axis.label(), axis.unit());
    int space = label.indexOf(' ', label.length() * 2 / 5);
    boolean fits = surface.textWidth(label, Surface.Style.LABEL) <= height + headroom(surface);
    return fits || space < 0
        ? List.of(label)
        : List.of(label.substring(0, space), label.substring(space + 1));
  }

  static double widestTick(Surface surface, Scale scale) {
    return Arrays.stream(scale.ticks())
        .map(tick -> surface.textWidth(scale.label(tick), Surface.Style.LABEL))
        .max()
        .orElse(0);
  }

  /** A horizontal scale with as many ticks as there is room to label. */
  static Scale horizontal(Surface surface, double from, double to, double width, Spacing spacing) {
    Scale scale = Scale.of(from, to, width / (3 * surface.lineHeight())).spaced(spacing);
    while (scale.ticks().length > 1
        && width * scale.share(scale.from() + scale.step())
            < widestTick(surface, scale) + 2 * GAP) {
      scale = scale.coarser();
    }
    return scale;
  }

  static Scale vertical(Surface surface, double from, double to, double height) {
    return Scale.of(from, to, height / (1.8 * surface.lineHeight()));
  }

  double pixelX(double value) {
    return area.left() + x.share(value) * area.width();
  }

  double pixelY(double value) {
    return area.bottom() - y.share(value) * area.height();
  }

  double valueX(double pixel) {
    return x.value((pixel - area.left()) / area.width());
  }

  double valueY(double pixel) {
    return y.value((area.bottom() - pixel) / area.height());
  }

  void drawGrid(Surface surface) {
    for (double tick : x.ticks()) {
      surface.line(new double[] {pixelX(tick), area.top(), pixelX(tick), area.bottom()}, 1, GRID);
    }
    for (double tick : y.ticks()) {
      surface.line(new double[] {area.left(), pixelY(tick), area.right(), pixelY(tick)}, 1, GRID);
    }
  }

  void drawAxes(Surface surface, Axis horizontal, Axis vertical) {
    double line = surface.lineHeight();
    double bottom = area.bottom();
    for (double tick : x.ticks()) {
      surface.line(new double[] {pixelX(tick), bottom, pixelX(tick), bottom + TICK}, 1, RULE);
      surface.text(x.label(tick), pixelX(tick), bottom + line, Surface.Style.LABEL, INK);
    }
    surface.text(
        Wording.heading(horizontal.label(), horizontal.unit()),
        area.left() + area.width() / 2,
        bottom + 2 * line + GAP / 2,
        Surface.Style.LABEL,
        INK);
    drawVerticalAxis(surface, vertical, -1);
  }

  /** Draws the border, with ticks and a label on the left for side −1 or on the right for +1. */
  void drawVerticalAxis(Surface surface, Axis axis, int side) {
    surface.line(area.border(), 1, RULE);
    double edge = side < 0 ? area.left() : area.right();
    for (double tick : y.ticks()) {
      String label = y.label(tick);
      double offset = TICK + GAP / 2 + surface.textWidth(label, Surface.Style.LABEL) / 2;
      surface.line(new double[] {edge, pixelY(tick), edge + side * TICK, pixelY(tick)}, 1, RULE);
      surface.text(label, edge + side * offset, pixelY(tick), Surface.Style.LABEL, INK);
    }
    List<String> lines = labelLines(surface, axis, area.height());
    double line = surface.lineHeight();
    double middle =
        edge + side * (sideroom(surface, y, axis, area.height()) - GAP - lines.size() * line / 2);
    for (int i = 0; i < lines.size(); i++) {
      double at = middle + (i - (lines.size() - 1) / 2.0) * line;
      surface.text(
          lines.get(i), at, area.top() + area.height() / 2, Surface.Style.UPRIGHT_LABEL, INK);
    }
  }

  static void drawTitle(Surface surface, String title, double centre) {
    surface.text(title, centre, headroom(surface) / 2, Surface.Style.TITLE, INK);
  }
}
