package org.optoboard.editor.tools;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Route;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Track;

/** Draws a waveguide or a bus through clicked way points. */
final class RouteTool extends BoardTool {
  private final boolean bus;

  /** The route after each click; the latest is on top. */
  private final Deque<Route> clicks = new ArrayDeque<>();

  private @Nullable Route shown;
  private @Nullable Track drawn;
  private @Nullable Point cursor;
  private boolean onPort;

  /** Where the latest click was, which in steps of 45° may be far from its way point. */
  private Point clicked = new Point(0, 0);

  RouteTool(Desk desk, boolean bus) {
    super(desk);
    this.bus = bus;
  }

  @Override
  String hint() {
    return clicks.isEmpty()
        ? "Click an open end or a free spot to start, or type x, y."
        : "Click way points. Double click ends, Backspace steps back, Space frees the angle, Esc cancels.";
  }

  @Override
  void move(Point point) {
    if (clicks.isEmpty()) {
      Optional<OpenEnd> port = output(point);
      onPort = port.isPresent();
      cursor = port.map(end -> end.pose().point()).orElse(desk.snap(point));
      return;
    }
    cursor = desk.snap(point);
    Route route = clicks.element();
    if (Math.min(point.distance(route.last()), point.distance(clicked)) * desk.camera().scale()
        < 6) {
      show(() -> route);
    } else {
      show(() -> next(route, point));
    }
  }

  @Override
  void press(Point point) {
    if (clicks.isEmpty()) {
      Optional<OpenEnd> port = output(point);
      if (port.isPresent()) {
        clicks.push(Route.from(port.get(), desk.scene().layer(port.get().layer())));
      } else {
        enter(desk.snap(point));
      }
      desk.selection().set(port.map(OpenEnd::track).stream().toList());
    } else {
      move(point);
      accept();
    }
    clicked = point;
  }

  @Override
  void enter(Point point) {
    if (!clicks.isEmpty()) {
      show(() -> clicks.element().toPoint(point));
      accept();
      return;
    }
    try {
      clicks.push(Route.from(point, desk.drafting().requireLayer(), bus));
    } catch (RefusedException e) {
      desk.figure().warn(e.getMessage());
    }
  }

  @Override
  Optional<Point> origin() {
    return Optional.of(clicks.isEmpty() ? new Point(0, 0) : clicks.element().last());
  }

  @Override
  void confirm() {
    if (clicks.size() > 1 && show(clicks::element) && drawn != null) {
      Track track = drawn;
      desk.commit(track instanceof Bus ? "Route bus" : "Route");
      desk.selection().set(List.of(track));
      finish();
    }
  }

  @Override
  void stepBack() {
    clicks.poll();
    desk.document().discard();
    move(pointer());
  }

  @Override
  boolean abandon() {
    boolean busy = !clicks.isEmpty();
    clicks.clear();
    shown = null;
    drawn = null;
    return busy;
  }

  @Override
  void feedback(Pen pen) {
    List<Point> points =
        clicks.isEmpty() ? List.of() : (shown != null ? shown : clicks.element()).points();
    pen.polyline(points, 1);
    if (shown == null && cursor != null && !clicks.isEmpty()) {
      pen.line(clicks.element().last(), cursor, 1);
    }
    pen.paint(Colours.TEXT, 0.35);
    points.forEach(point -> pen.polygon(pen.regular(point, 3.5, 4, Math.PI / 4)));
    pen.paint(Colours.HANDLE);
    if (shown != null && drawn != null) {
      pen.caption(shown.last(), "  " + desk.scene().of(drawn).lengthText(), Colours.SELECTION);
    }
    Point mark = shown != null ? shown.last() : cursor;
    if (mark != null && (shown != null ? shown.isComplete() : onPort && clicks.isEmpty())) {
      pen.loop(pen.regular(mark, 9, 20, 0), 2);
      pen.paint(Colours.DETECTOR);
    } else if (mark != null) {
      markPoint(pen, mark);
    }
  }

  private Optional<OpenEnd> output(Point point) {
    return desk.picker().endAt(point, end -> !end.isInput());
  }

  private Route next(Route route, Point point) throws RefusedException {
    Optional<OpenEnd> input = desk.picker().endAt(point, route::canJoin);
    if (input.isPresent()) {
      return route.join(input.get());
    }
    return desk.drafting().hasFreeAngles()
        ? route.toPoint(desk.snap(point))
        : route.towards(point, desk.grid());
  }

  private void accept() {
    if (shown != null && !shown.equals(clicks.element())) {
      clicks.push(shown);
      if (shown.isComplete()) {
        confirm();
      }
    }
  }

  /** Previews a route; if it cannot be drawn, the clicked part of it is shown with the reason. */
  private boolean show(Plan plan) {
    if (desk.preview(() -> draw(plan.make()))) {
      return true;
    }
    String reason = desk.figure().warning();
    if (!desk.preview(() -> draw(clicks.element()))) {
      desk.document().discard();
    }
    desk.figure().warn(reason);
    shown = null;
    return false;
  }

  private void draw(Route route) throws RefusedException {
    drawn = route.points().size() > 1 ? route.draw() : null;
    shown = route;
  }

  /** Works a route out on the board as it is without the preview. */
  private interface Plan {
    Route make() throws RefusedException;
  }
}
