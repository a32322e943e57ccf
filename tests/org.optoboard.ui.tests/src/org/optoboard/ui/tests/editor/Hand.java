package org.optoboard.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.paint.Camera;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Track;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.ui.tests.Ui;

/** Works an open editor with the real pointer and keys, in the board's millimetres. */
final class Hand {
  /** Pixels per millimetre; the automatic grid is then 5 mm. */
  private static final double SCALE = 3;

  final IEditorPart editor;
  final Desk desk;
  final Control canvas;

  private Hand(IEditorPart editor) {
    this.editor = editor;
    desk = editor.getAdapter(Desk.class);
    canvas = editor.getAdapter(GraphicalViewer.class).getControl();
    desk.figure()
        .setCamera(
            new Camera(new Point(50, 30), SCALE, desk.camera().width(), desk.camera().height()));
    editor.setFocus();
    Ui.settle();
  }

  /** Opens a board with one layer that holds the given tracks. */
  static Hand open(String name, String tracks) throws CoreException {
    return new Hand(Ui.open(name, board(tracks)));
  }

  static Hand on(IEditorPart editor) {
    return new Hand(editor);
  }

  static String board(String tracks) {
    return """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
          <material id="a" index="1.56"/><material id="b" index="1.54"/>
          <layer id="optical" core="a" cladding="b" height="50 um">%s</layer>
        </board>"""
        .formatted(tracks);
  }

  List<Track> tracks() {
    return desk.board().getLayers().get(0).getTracks();
  }

  String text() {
    return new String(BoardFiles.write(desk.board()), StandardCharsets.UTF_8);
  }

  /** Does something that must be exactly one undo step. */
  void oneStep(Runnable gesture) {
    String before = text();
    gesture.run();
    Ui.await("the edit", () -> !desk.document().isPending() && !text().equals(before));
    String after = text();
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, text());
    Ui.execute(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(after, text());
  }

  void choose(String paletteId) {
    PaletteViewer palette =
        editor.getAdapter(GraphicalViewer.class).getEditDomain().getPaletteViewer();
    for (Object container : palette.getPaletteRoot().getChildren()) {
      for (Object entry : ((PaletteContainer) container).getChildren()) {
        if (((ToolEntry) entry).getId().equals(paletteId)) {
          palette.setActiveTool((ToolEntry) entry);
          return;
        }
      }
    }
    fail("the palette has no " + paletteId);
  }

  void moveTo(double x, double y) {
    Ui.moveTo(
        canvas, (int) Math.round(desk.camera().column(x)), (int) Math.round(desk.camera().row(y)));
  }

  void click(double x, double y) {
    moveTo(x, y);
    Ui.input("click", "1");
  }

  void doubleClick(double x, double y) {
    moveTo(x, y);
    Ui.input("click", "--repeat", "2", "--delay", "40", "1");
  }

  /** Presses a button and drags, without letting go. */
  void pull(int button, double x, double y, double toX, double toY) {
    int column = (int) Math.round(desk.camera().column(toX));
    int row = (int) Math.round(desk.camera().row(toY));
    moveTo(x, y);
    Ui.input("mousedown", Integer.toString(button));
    moveTo((x + toX) / 2, (y + toY) / 2);
    Ui.moveTo(canvas, column, row);
  }

  void release(int button) {
    Ui.input("mouseup", Integer.toString(button));
  }

  void drag(double x, double y, double toX, double toY) {
    pull(1, x, y, toX, toY);
    release(1);
  }

  /** Turns the wheel one notch away from the user; to X11 that is a fourth button. */
  void wheelUp() {
    Ui.input("click", "4");
  }

  /** Presses a key by its X11 name, such as {@code ctrl+v}. */
  void press(String key) {
    Ui.input("key", key);
  }
}
