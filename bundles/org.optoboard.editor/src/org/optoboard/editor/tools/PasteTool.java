package org.optoboard.editor.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Clipping;
import org.optoboard.editor.edit.Transform;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.paint.SelectionPainter;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Element;

/** Carries a copy, or the selection, under the pointer until a click puts it down. */
public final class PasteTool extends BoardTool {
  private final @Nullable String clipping;
  private List<Element> carried = List.of();

  /** From the pointer to the anchor: a move holds the selection where it was picked up. */
  private Point grip = new Point(0, 0);

  private double turn;
  private boolean fits;

  /** Carries what the text of a clipping holds or, for null, the selection. */
  public PasteTool(Desk desk, @Nullable String clipping) {
    super(desk);
    this.clipping = clipping;
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
  }

  /** Shows it at a point before the pointer has moved; false if there is nothing to carry. */
  public boolean begin(Point point) {
    if (clipping == null) {
      Point anchor = Transform.anchor(Transform.subjects(desk.selection().elements()).get(0));
      grip = new Point(anchor.x() - point.x(), anchor.y() - point.y());
    }
    move(point);
    return fits;
  }

  @Override
  String hint() {
    return "Click to put it down, or type x, y. R turns it, Esc cancels.";
  }

  @Override
  void move(Point point) {
    fits = desk.preview(() -> carry(anchorFor(point)));
  }

  @Override
  void press(Point point) {
    enter(anchorFor(point));
  }

  @Override
  void enter(Point point) {
    if (desk.preview(() -> carry(point))) {
      desk.commit(clipping == null ? "Move" : "Paste");
      desk.selection().set(carried);
      finish();
    }
  }

  @Override
  Optional<Point> origin() {
    return Optional.of(new Point(0, 0));
  }

  @Override
  public boolean rotate(double angle) {
    turn += angle;
    move(pointer());
    return true;
  }

  @Override
  void feedback(Pen pen) {
    if (fits && desk.document().isPending()) {
      SelectionPainter.highlight(pen, desk.scene(), carried, 0.7);
    }
  }

  private Point anchorFor(Point pointer) {
    return desk.snap(new Pose(pointer.x(), pointer.y(), turn).point(grip.x(), grip.y()));
  }

  private void carry(Point to) throws RefusedException {
    carried =
        clipping == null
            ? Transform.subjects(desk.selection().elements())
            : Clipping.paste(clipping, desk.board());
    if (carried.isEmpty()) {
      throw new RefusedException("There is nothing to place.");
    }
    Point anchor = Transform.anchor(carried.get(0));
    new Transform(new Pose(anchor.x(), anchor.y(), 0), new Pose(to.x(), to.y(), turn), false)
        .apply(carried);
  }
}
