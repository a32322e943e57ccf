package org.optoboard.editor.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.gef.EditDomain;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.edit.Clipping;
import org.optoboard.editor.edit.Deletion;
import org.optoboard.editor.edit.LengthMatcher;
import org.optoboard.editor.edit.Stacking;
import org.optoboard.editor.edit.Transform;
import org.optoboard.editor.edit.Values;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.panels.ValueDialog;
import org.optoboard.editor.scene.Boxes;
import org.optoboard.editor.tools.BoardTool;
import org.optoboard.editor.tools.PasteTool;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Rules;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.units.Numbers;

/** What the commands do with the selection. */
final class SelectionActions {
  private static final double ZOOM_STEP = 1.6;

  private final Desk desk;
  private final EditDomain domain;
  private final Control canvas;

  SelectionActions(Desk desk, EditDomain domain, Control canvas) {
    this.desk = desk;
    this.domain = domain;
    this.canvas = canvas;
  }

  /** Whether the selection holds something that can be moved or copied. */
  boolean hasSubjects() {
    return !Transform.subjects(selected()).isEmpty();
  }

  void selectAll() {
    double everywhere = Double.MAX_VALUE;
    desk.selection()
        .set(
            desk.picker()
                .elementsIn(new Box(-everywhere, -everywhere, everywhere, everywhere), false));
  }

  void delete() {
    desk.execute("Delete", () -> Deletion.delete(selected()));
  }

  void copy() {
    desk.document().discard();
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {Clipping.copy(desk.board(), selected())},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  void cut() {
    copy();
    desk.execute(
        "Cut",
        () ->
            Deletion.delete(
                Transform.subjects(selected()).stream()
                    .filter(element -> !(element instanceof Vertex))
                    .toList()));
  }

  void paste() {
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    try {
      carry(Objects.toString(clipboard.getContents(TextTransfer.getInstance()), ""));
    } finally {
      clipboard.dispose();
    }
  }

  void duplicate() {
    desk.document().discard();
    carry(Clipping.copy(desk.board(), selected()));
  }

  /** Hangs a clipping, or for null the selection, on the pointer. */
  void carry(@Nullable String clipping) {
    PasteTool tool = new PasteTool(desk, clipping);
    domain.setActiveTool(tool);
    canvas.setFocus();
    if (!tool.begin(pointer())) {
      domain.loadDefaultTool();
    }
  }

  void moveExactly() {
    Point anchor = Transform.anchor(Transform.subjects(selected()).get(0));
    String now = Numbers.format(anchor.x(), 6) + ", " + Numbers.format(anchor.y(), 6);
    ValueDialog.askPoint(canvas.getShell(), "Move Exactly", now, anchor)
        .ifPresent(
            to ->
                desk.execute(
                    "Move",
                    () ->
                        Transform.move(to.x() - anchor.x(), to.y() - anchor.y())
                            .apply(selected())));
  }

  void rotate(double angle) {
    if (!(domain.getActiveTool() instanceof BoardTool tool && tool.rotate(angle))
        && hasSubjects()) {
      desk.execute("Rotate", () -> Transform.rotate(pivot(), angle).apply(selected()));
    }
  }

  void rotateBy() {
    ValueDialog.ask(
            canvas.getShell(), "Rotate By", "Angle, anticlockwise:", "45 deg", Values::radians)
        .ifPresent(this::rotate);
  }

  /** Mirrors in a line through the middle of the selection, at an angle to +x. */
  void mirror(double axis) {
    desk.execute(
        "Mirror",
        () -> Transform.mirror(new Pose(pivot().x(), pivot().y(), axis)).apply(selected()));
  }

  void moveToActiveLayer() {
    desk.execute(
        "Move to layer",
        () -> Stacking.moveTo(desk.drafting().requireLayer(), desk.selection().tracks()));
  }

  void matchLengths() {
    Rules rules = desk.board().getRules();
    String usual =
        rules == null || rules.getMaxLengthMismatch() == null
            ? "10 um"
            : rules.getMaxLengthMismatch().toString();
    List<Track> tracks = desk.selection().tracks();
    ValueDialog.ask(
            canvas.getShell(),
            "Match Lengths",
            "Lengthen every selected guide and channel to the longest, to within:",
            usual,
            Values::millimetres)
        .ifPresent(
            tolerance -> {
              desk.execute(
                  "Match lengths",
                  () -> new LengthMatcher(desk.scene(), Math.max(1e-6, tolerance)).match(tracks));
              desk.selection().set(tracks);
            });
  }

  void zoom(int steps) {
    Camera camera = desk.camera();
    Point centre = pointer();
    desk.figure()
        .setCamera(
            camera.zoomed(
                Math.pow(ZOOM_STEP, steps), camera.column(centre.x()), camera.row(centre.y())));
  }

  void zoomToSelection() {
    desk.scene().bounds(selected()).ifPresent(desk.figure()::show);
  }

  private List<Element> selected() {
    return desk.selection().elements();
  }

  /** The point under the pointer, or the middle of the view if the pointer is elsewhere. */
  private Point pointer() {
    var at = canvas.toControl(canvas.getDisplay().getCursorLocation());
    Point point = desk.camera().point(at.x, at.y);
    return Boxes.holds(desk.camera().view(0), Box.of(point)) ? point : desk.camera().centre();
  }

  private Point pivot() {
    List<Element> subjects = Transform.subjects(selected());
    return desk.snap(
        desk.scene().bounds(subjects).map(Boxes::centre).orElse(Transform.anchor(subjects.get(0))));
  }
}
