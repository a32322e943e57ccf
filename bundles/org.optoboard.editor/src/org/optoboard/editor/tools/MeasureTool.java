package org.optoboard.editor.tools;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.geometry.Point;
import org.optoboard.model.units.Numbers;

/** Measures from one click to the next, snapping to open ends and to the grid. */
final class MeasureTool extends BoardTool {
  private @Nullable Point from;
  private @Nullable Point to;
  private boolean fixed;

  MeasureTool(Desk desk) {
    super(desk);
  }

  @Override
  String hint() {
    if (from == null || to == null) {
      return "Click two points. Shift turns snapping off.";
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    return String.format(
        Locale.ROOT,
        "Distance %s   dx %s   dy %s   angle %.2f°",
        length(from.distance(to)),
        length(dx),
        length(dy),
        Math.toDegrees(Math.atan2(dy, dx)));
  }

  @Override
  void press(Point point) {
    fixed = from != null && !fixed;
    to = snap(point);
    if (!fixed) {
      from = to;
    }
  }

  @Override
  void move(Point point) {
    if (!fixed) {
      to = snap(point);
    }
  }

  @Override
  void release(Point point) {
    fixed |= from != null && from.distance(snap(point)) * desk.camera().scale() > 20;
  }

  @Override
  boolean abandon() {
    boolean busy = from != null;
    from = null;
    fixed = false;
    return busy;
  }

  @Override
  void feedback(Pen pen) {
    if (to == null) {
      return;
    }
    if (from != null) {
      pen.line(from, to, 1.2);
      markPoint(pen, from);
      pen.caption(to, "  " + length(from.distance(to)), Colours.SELECTION);
    }
    markPoint(pen, to);
  }

  private Point snap(Point point) {
    return isShiftDown()
        ? point
        : desk.picker()
            .endAt(point, end -> true)
            .map(end -> end.pose().point())
            .orElse(desk.snap(point));
  }

  private static String length(double mm) {
    return Math.abs(mm) < 1 && mm != 0
        ? Numbers.format(mm * 1000, 2) + " µm"
        : Numbers.format(mm, 3) + " mm";
  }
}
