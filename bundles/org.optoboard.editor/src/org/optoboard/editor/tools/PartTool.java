package org.optoboard.editor.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Insertion;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.paint.SelectionPainter;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.editor.scene.Picker;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Part;

/** Places one part from the palette, and shows beforehand where it would go. */
final class PartTool extends BoardTool {
  private final String name;
  private final Insertion insertion;
  private double heading;
  private @Nullable Part placed;

  PartTool(Desk desk, String name, Insertion insertion) {
    super(desk);
    this.name = name;
    this.insertion = insertion;
  }

  @Override
  String hint() {
    return insertion.isSource()
        ? "Click a free spot or the start of a guide. R turns it; Shift keeps the tool."
        : "Click a guide, or anywhere to continue the selected one. Shift keeps the tool.";
  }

  @Override
  void move(Point point) {
    show(() -> placed = insert(point));
  }

  @Override
  void press(Point point) {
    move(point);
    accept();
  }

  @Override
  void enter(Point point) {
    show(() -> placed = alone(point));
    accept();
  }

  @Override
  Optional<Point> origin() {
    return Optional.of(new Point(0, 0));
  }

  @Override
  public boolean rotate(double angle) {
    heading = Math.IEEEremainder(heading + angle, 2 * Math.PI);
    move(pointer());
    return true;
  }

  @Override
  void feedback(Pen pen) {
    if (placed != null && desk.document().isPending()) {
      SelectionPainter.highlight(pen, desk.scene(), List.of(placed), 0.7);
    }
  }

  @Override
  protected boolean handleViewerExited() {
    desk.document().discard();
    return true;
  }

  private void show(Edit edit) {
    if (!desk.preview(edit)) {
      placed = null;
      desk.document().discard();
    }
  }

  private void accept() {
    Part part = placed;
    if (part != null) {
      desk.commit("Add " + name);
      desk.selection().set(List.of(part));
      if (!isShiftDown()) {
        finish();
      }
    }
  }

  private Part insert(Point point) throws RefusedException {
    Picker picker = desk.picker();
    Optional<OpenEnd> end =
        picker.endAt(
            point, open -> open.isInput() == insertion.isSource() && insertion.suits(open.track()));
    if (end.isPresent()) {
      return insertion.at(end.get());
    }
    if (picker.elementAt(point).orElse(null) instanceof Part host
        && insertion.suits(Objects.requireNonNull(Elements.trackOf(host)))) {
      return insertion.on(host, point);
    }
    end = insertion.isSource() ? Optional.empty() : selectedEnd(point);
    return end.isPresent() ? insertion.at(end.get()) : alone(desk.snap(point));
  }

  private Optional<OpenEnd> selectedEnd(Point near) {
    return desk.selection().tracks().stream()
        .filter(insertion::suits)
        .flatMap(track -> desk.scene().of(track).ends().stream())
        .filter(end -> !end.isInput())
        .min(Comparator.comparingDouble(end -> end.pose().point().distance(near)));
  }

  private Part alone(Point point) throws RefusedException {
    return insertion.alone(desk.drafting().requireLayer(), new Pose(point.x(), point.y(), heading));
  }
}
