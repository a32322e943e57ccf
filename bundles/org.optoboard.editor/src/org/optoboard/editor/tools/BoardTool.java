package org.optoboard.editor.tools;

import java.util.Optional;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.paint.Colours;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.panels.ValueDialog;
import org.optoboard.geometry.Point;

/** A tool that works in the board's coordinates. Escape abandons what it is doing. */
public abstract class BoardTool extends AbstractTool {
  final Desk desk;

  BoardTool(Desk desk) {
    this.desk = desk;
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
  }

  /** What the user can do now, for the status line. */
  abstract String hint();

  /** The left button went down. */
  abstract void press(Point point);

  /** The pointer moved, with or without a button. */
  abstract void move(Point point);

  /** The left button came up. */
  void release(Point point) {}

  /** A double click, or Enter. */
  void confirm() {}

  /** Backspace. */
  void stepBack() {}

  /** Draws on top of the board. */
  void feedback(Pen pen) {}

  /** Turns what the tool holds by a right angle; false if it holds nothing. */
  public boolean rotate(double angle) {
    return false;
  }

  /** Acts again on where the pointer is, after a setting has changed. */
  public final void replay() {
    handleMove();
  }

  /** Takes a typed point as if it had been clicked, without snapping. */
  void enter(Point point) {}

  /** The point that typed distances start from; empty if the tool takes no typed points. */
  Optional<Point> origin() {
    return Optional.empty();
  }

  /** Abandons the gesture in hand; false if there is none. */
  boolean abandon() {
    return false;
  }

  final boolean isShiftDown() {
    return getCurrentInput().isShiftKeyDown();
  }

  final boolean isAdding() {
    return isShiftDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }

  final Point pointer() {
    return desk.camera().point(getLocation().x, getLocation().y);
  }

  /** Goes back to the selection tool. */
  final void finish() {
    getDomain().loadDefaultTool();
  }

  final void markPoint(Pen pen, Point point) {
    pen.loop(pen.regular(point, 5, 4, Math.PI / 4), 1.2);
    pen.paint(Colours.SELECTION);
  }

  @Override
  public void activate() {
    super.activate();
    desk.figure().setFeedback(this::feedback);
    refresh();
  }

  @Override
  public void deactivate() {
    abandon();
    desk.document().discard();
    desk.figure().setFeedback(pen -> {});
    super.deactivate();
  }

  @Override
  protected final String getCommandName() {
    return getClass().getSimpleName();
  }

  @Override
  protected final boolean handleButtonDown(int button) {
    desk.figure().holdView();
    if (button == 1) {
      press(pointer());
    }
    return refresh();
  }

  @Override
  protected final boolean handleButtonUp(int button) {
    if (button == 1) {
      release(pointer());
    }
    return refresh();
  }

  @Override
  protected final boolean handleDoubleClick(int button) {
    if (button == 1) {
      confirm();
    }
    return refresh();
  }

  @Override
  protected final boolean handleMove() {
    move(pointer());
    return refresh();
  }

  @Override
  protected final boolean handleDrag() {
    return handleMove();
  }

  /** An undo in the middle of a gesture has taken away what the gesture was about. */
  @Override
  protected final boolean handleCommandStackChanged() {
    abandon();
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC) {
      desk.document().discard();
      desk.figure().warn("");
      if (!abandon()) {
        escape();
      }
    } else if (event.character == SWT.CR) {
      confirm();
    } else if (event.character == SWT.BS) {
      stepBack();
    } else if ("0123456789-.@".indexOf(event.character) >= 0 && (event.stateMask & SWT.MOD1) == 0) {
      origin()
          .flatMap(
              from ->
                  ValueDialog.askPoint(
                      getCurrentViewer().getControl().getShell(),
                      "Enter Point",
                      String.valueOf(event.character),
                      from))
          .ifPresent(this::enter);
    }
    return refresh();
  }

  /** Escape with no gesture in hand. */
  void escape() {
    finish();
  }

  private boolean refresh() {
    if (isActive()) {
      desk.hint(hint());
      desk.figure().repaint();
    }
    return true;
  }
}
