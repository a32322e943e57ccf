package org.optoboard.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.edit.Handle;
import org.optoboard.editor.edit.Parts;
import org.optoboard.editor.edit.Run;
import org.optoboard.editor.edit.Transform;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.paint.SelectionPainter;
import org.optoboard.editor.panels.Labels;
import org.optoboard.editor.view.BoardView;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;

/** Selects, and drags what is selected: handles, straights, bends and whole tracks. */
public final class SelectTool extends BoardTool {
  /** How near the pointer must be to a handle, and how far it must go to drag, in pixels. */
  private static final double REACH = 6;

  /** A drag: the name of its edit, and the edit for each place of the pointer. */
  private record Gesture(String label, Handle.Drag drag) {}

  private @Nullable Point pressed;
  private @Nullable Element target;
  private @Nullable Gesture gesture;
  private @Nullable Element hovered;
  private Point current = new Point(0, 0);
  private boolean dragging;

  public SelectTool(Desk desk) {
    super(desk);
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_ARROW));
  }

  @Override
  String hint() {
    if (dragging) {
      return gesture == null
          ? "Rightwards selects what is enclosed, leftwards what is touched."
          : "Esc cancels.";
    }
    for (BoardView.Mark mark : desk.figure().overlays().findings()) {
      if (current.distance(new Point(mark.x(), mark.y())) * desk.camera().scale() < 10) {
        return mark.message();
      }
    }
    return hovered == null ? "" : Labels.of(hovered);
  }

  @Override
  void press(Point point) {
    pressed = point;
    current = point;
    hovered = null;
    Optional<Handle> handle = isAdding() ? Optional.empty() : handleAt(point);
    target = handle.isPresent() ? null : desk.picker().elementAt(point).orElse(null);
    if (handle.isPresent()) {
      Handle held = handle.get();
      gesture =
          new Gesture(
              held.kind().label(),
              to -> held.drag().to(held.kind() == Handle.Kind.RADIUS ? to : desk.snap(to)));
    } else if (target != null && isAdding()) {
      desk.selection().toggle(target);
      pressed = null;
    } else if (target != null) {
      gesture = grab(target, point);
    }
  }

  @Override
  void move(Point point) {
    current = point;
    if (pressed == null) {
      hovered = handleAt(point).isPresent() ? null : desk.picker().elementAt(point).orElse(null);
      return;
    }
    dragging |= point.distance(pressed) * desk.camera().scale() > REACH - 2;
    Gesture held = gesture;
    if (dragging && held != null) {
      desk.preview(() -> held.drag().to(point));
    }
  }

  @Override
  void release(Point point) {
    if (pressed == null) {
      return;
    }
    if (dragging && gesture != null) {
      desk.commit(gesture.label());
    } else if (gesture == null) {
      List<Element> chosen = new ArrayList<>(isAdding() ? desk.selection().elements() : List.of());
      if (dragging) {
        chosen.addAll(
            desk.picker().elementsIn(Box.of(pressed).including(point), point.x() < pressed.x()));
      }
      desk.selection().set(chosen);
    } else if (target != null) {
      desk.selection().set(List.of(target));
    }
    abandon();
  }

  /** Widens the selection from parts to their tracks. */
  @Override
  void confirm() {
    abandon();
    if (!desk.selection().tracks().isEmpty()) {
      desk.selection().set(desk.selection().tracks());
    }
  }

  @Override
  boolean abandon() {
    boolean busy = pressed != null;
    pressed = null;
    target = null;
    gesture = null;
    hovered = null;
    dragging = false;
    return busy;
  }

  @Override
  void escape() {
    desk.selection().set(List.of());
  }

  @Override
  void feedback(Pen pen) {
    if (hovered != null && desk.board().equals(EcoreUtil.getRootContainer(hovered))) {
      SelectionPainter.highlight(pen, desk.scene(), List.of(hovered), 0.45);
    }
    SelectionPainter.handles(pen, desk.handles());
    if (dragging && gesture == null && pressed != null) {
      List<Point> box =
          List.of(
              pressed,
              new Point(current.x(), pressed.y()),
              current,
              new Point(pressed.x(), current.y()));
      int colour = current.x() < pressed.x() ? Colours.DETECTOR : Colours.HANDLE;
      pen.polygon(box);
      pen.paint(colour, 0.15);
      pen.loop(box, 1);
      pen.paint(colour);
    }
  }

  @Override
  protected boolean handleViewerExited() {
    hovered = null;
    desk.figure().repaint();
    return true;
  }

  /** The arrow keys nudge the selection by a step of the grid, or by ten with Shift. */
  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    int right = Boolean.compare(event.keyCode == SWT.ARROW_RIGHT, event.keyCode == SWT.ARROW_LEFT);
    int up = Boolean.compare(event.keyCode == SWT.ARROW_UP, event.keyCode == SWT.ARROW_DOWN);
    if (right == 0 && up == 0) {
      return super.handleKeyDown(event);
    }
    if (desk.selection().elements().isEmpty()) {
      desk.figure().setCamera(desk.camera().panned(-60.0 * right, 60.0 * up));
    } else {
      double step =
          (desk.grid() > 0 ? desk.grid() : desk.camera().roundStep(1)) * (isShiftDown() ? 10 : 1);
      desk.execute(
          "Nudge",
          () -> Transform.move(right * step, up * step).apply(desk.selection().elements()));
    }
    return true;
  }

  private Optional<Handle> handleAt(Point point) {
    return desk.handles().stream()
        .filter(handle -> handle.point().distance(point) * desk.camera().scale() <= REACH)
        .min(Comparator.comparingDouble(handle -> handle.point().distance(point)));
  }

  /** A straight or an arc is reshaped, unless it is part of a larger selection; all else moves. */
  private Gesture grab(Element element, Point from) {
    Track track = Elements.trackOf(element);
    List<Element> selected = desk.selection().elements();
    boolean inGroup =
        (track != null && selected.contains(track))
            || (selected.size() > 1 && selected.contains(element));
    if (!inGroup) {
      desk.selection().set(List.of(element));
      Optional<Run> run =
          track != null && element instanceof Part part
              ? Run.around(desk.scene().of(track), part)
              : Optional.empty();
      if (track != null && run.isPresent()) {
        return reshape(track, run.get(), (Part) element, from);
      }
    }
    List<Element> moved = desk.selection().elements();
    Point anchor = Transform.anchor(track != null ? track : element);
    return new Gesture(
        "Move",
        to -> {
          Point place = desk.snap(carried(anchor, from, to));
          Transform.move(place.x() - anchor.x(), place.y() - anchor.y()).apply(moved);
        });
  }

  private Gesture reshape(Track track, Run run, Part part, Point from) {
    int index = run.indexOf(part);
    if (part instanceof Arc) {
      return new Gesture(
          Handle.Kind.CORNER.label(),
          to -> run.moveCorner(index, desk.snap(carried(run.corner(index), from, to))));
    }
    Pose axis = desk.scene().of(track).stretch(part).orElseThrow().start();
    Point onAxis = axis.point(axis.local(from).x(), 0);
    double radius = Parts.bendRadius(desk.scene(), track, part);
    return new Gesture(
        "Drag straight",
        to -> run.shiftStraight(index, desk.snap(carried(onAxis, from, to)), radius));
  }

  private static Point carried(Point point, Point from, Point to) {
    return new Point(point.x() + to.x() - from.x(), point.y() + to.y() - from.y());
  }
}
