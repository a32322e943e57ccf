package org.optoboard.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Areas;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** Draws the outline, a cut-out or a keep-out through clicked vertices, or places a hole. */
final class AreaTool extends BoardTool {
  private final EClass type;
  private final List<Point> vertices = new ArrayList<>();
  private @Nullable Point cursor;

  AreaTool(Desk desk, EClass type) {
    super(desk);
    this.type = type;
  }

  @Override
  String hint() {
    return isHole()
        ? "Click the centre, or type x, y."
        : "Click the vertices, or type x, y. Double click ends; two vertices make a rectangle.";
  }

  @Override
  void move(Point point) {
    cursor = desk.snap(point);
  }

  @Override
  void press(Point point) {
    enter(desk.snap(point));
  }

  @Override
  void enter(Point point) {
    if (isHole()) {
      add(created -> created.add(Areas.addHole(desk.board(), point)));
    } else if (vertices.size() > 2 && point.equals(vertices.get(0))) {
      confirm();
    } else if (!vertices.contains(point)) {
      vertices.add(point);
    }
  }

  @Override
  Optional<Point> origin() {
    return Optional.of(vertices.isEmpty() ? new Point(0, 0) : vertices.get(vertices.size() - 1));
  }

  @Override
  void confirm() {
    if (vertices.size() > 1) {
      add(created -> created.add(Areas.addContour(desk.board(), type, vertices)));
    }
  }

  @Override
  void stepBack() {
    if (!vertices.isEmpty()) {
      vertices.remove(vertices.size() - 1);
    }
  }

  @Override
  boolean abandon() {
    boolean busy = !vertices.isEmpty();
    vertices.clear();
    return busy;
  }

  @Override
  void feedback(Pen pen) {
    if (cursor == null) {
      return;
    }
    List<Point> line = new ArrayList<>(vertices);
    if (!line.contains(cursor)) {
      line.add(cursor);
    }
    int colour = type.equals(BoardPackage.Literals.KEEPOUT) ? Colours.KEEPOUT : Colours.EDGE;
    pen.loop(line, 1.3);
    pen.paint(colour);
    if (line.size() == 2) {
      Point a = line.get(0);
      Point b = line.get(1);
      pen.loop(List.of(a, new Point(b.x(), a.y()), b, new Point(a.x(), b.y())), 1.3);
      pen.paint(colour, 0.5);
      pen.caption(
          b,
          "  "
              + Numbers.format(Math.abs(b.x() - a.x()), 3)
              + " × "
              + Numbers.format(Math.abs(b.y() - a.y()), 3)
              + " mm",
          Colours.SELECTION);
    }
    markPoint(pen, cursor);
  }

  private boolean isHole() {
    return type.equals(BoardPackage.Literals.HOLE);
  }

  private void add(Creation creation) {
    List<Element> created = new ArrayList<>();
    if (desk.execute("Add " + Schema.label(type), () -> creation.addTo(created)).isEmpty()) {
      desk.selection().set(created);
      if (!isShiftDown()) {
        finish();
      }
    }
  }

  /** An edit that reports what it made. */
  private interface Creation {
    void addTo(List<Element> created) throws RefusedException;
  }
}
