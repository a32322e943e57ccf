package org.optoboard.plots;

import java.util.stream.DoubleStream;

/** Draws a curve point by point, leaving out what lies outside an area or is not finite. */
final class Pen {
  private static final double STROKE = 1.7;

  /** Okabe and Ito's colours, which stay apart for colour-blind readers, and then darker ones. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x37474f, 0x882255, 0x999933,
    0x332288
  };

  private final Surface surface;
  private final Area area;
  private final int colour;
  private DoubleStream.Builder stroke = DoubleStream.builder();
  private boolean down;
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;

  Pen(Surface surface, Area area, int curve) {
    this.surface = surface;
    this.area =
        new Area(area.left() - 0.5, area.top() - 0.5, area.right() + 0.5, area.bottom() + 0.5);
    colour = COLOURS[curve % COLOURS.length];
  }

  /** Clips the line from the last point by Liang and Barsky's method. */
  void to(double x, double y) {
    double dx = x - lastX;
    double dy = y - lastY;
    double enter =
        Math.max(
            0,
            Math.max(
                entry(lastX, dx, area.left(), area.right()),
                entry(lastY, dy, area.top(), area.bottom())));
    double leave =
        1
            - Math.max(
                0,
                Math.max(
                    entry(x, -dx, area.left(), area.right()),
                    entry(y, -dy, area.top(), area.bottom())));
    boolean visible = Double.isFinite(dx + dy) && enter <= leave;
    if (visible) {
      if (!down) {
        stroke.add(lastX + enter * dx).add(lastY + enter * dy);
        down = true;
      }
      stroke.add(lastX + leave * dx).add(lastY + leave * dy);
    }
    if (!visible || leave < 1) {
      lift();
    }
    lastX = x;
    lastY = y;
  }

  /** The share of a step after which it is between two limits; infinite if it never is. */
  private static double entry(double from, double step, double low, double high) {
    if (from >= low && from <= high) {
      return 0;
    }
    double share = ((from < low ? low : high) - from) / step;
    return share > 0 ? share : Double.POSITIVE_INFINITY;
  }

  void lift() {
    if (down) {
      surface.line(stroke.build().toArray(), STROKE, colour);
      stroke = DoubleStream.builder();
      down = false;
    }
  }

  /** A short level line: a lone point, or a sample in a legend. */
  void dash(double x, double y, double length) {
    surface.line(new double[] {x - length / 2, y, x + length / 2, y}, 2 * STROKE, colour);
  }
}
