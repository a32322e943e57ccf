package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Layer;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.units.Attenuation;
import org.optoboard.model.units.Length;

/**
 * The main job from end to end: from no project to the plots of a link. The board that it draws is
 * the reference board bend-r10, whose loss a separate tracer found to be 0.181198974 dB.
 */
@ExtendWith(CleanWorkbench.class)
class WalkTest {
  private static final List<String> REFERENCE_LOSS = List.of("0.1812");
  private static final String LOSS = "Loss (dB)";

  private IEditorPart editor;
  private BoardView board;
  private GraphicalViewer viewer;

  @Test
  void drawSimulateAndReadThePlots() throws BoardFileException {
    createProjectAndBoard();
    useTheMaterialsOfTheReference();
    drawTheLink();
    changeTheRadiusUndoAndRedo();
    zoomFromTheBoardToOneCore();
    save();
    runAndReadThePlots();
  }

  private void createProjectAndBoard() {
    Ui.inDialog(
        () -> Ui.execute("org.optoboard.ui.newProject"),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("Walk");
          Ui.press(dialog, "Finish");
        });
    Ui.inDialog(
        () -> Ui.execute("org.optoboard.ui.newBoard"),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("corner");
          Ui.press(dialog, "Finish");
        });
    editor = Ui.page().getActiveEditor();
    board = editor.getAdapter(BoardView.class);
    viewer = editor.getAdapter(GraphicalViewer.class);
    assertTrue(board.file().endsWith("Walk/corner.opcb"), board.file().toString());
    Views.show(Views.RESULTS);
  }

  private void useTheMaterialsOfTheReference() {
    Optional<String> refusal =
        board.edit(
            "Materials",
            model -> {
              Layer layer = model.getLayers().get(0);
              layer.setHeight(Length.valueOf("70 um"));
              layer.getCladding().setIndex(1.539837654);
              layer.getCore().setIndex(1.56);
              layer.getCore().setAttenuation(Attenuation.valueOf("0 dB/cm"));
            });
    assertEquals(Optional.empty(), refusal);
  }

  private void drawTheLink() {
    place("source", 20, 20);
    Views.setProperty("Largest angle", "9.2 deg");
    Views.setProperty("Polar steps", "90");
    Views.setProperty("Azimuth steps", "360");
    board.select(List.of(board.layout().sources().get(0).id()));
    Views.setProperty("Width", "70 um");
    place("straight", 100, 80);
    Views.setProperty("Length", "20 mm");
    place("arc", 100, 80);
    Views.setProperty("Angle", "90 deg");
    Views.setProperty("Radius", "5 mm");
    place("straight", 100, 80);
    Views.setProperty("Length", "10 mm");
    place("detector", 100, 80);
    Ui.await("the link", () -> Views.column("Length (mm)").equals(List.of("37.85")));
    assertNotEquals(REFERENCE_LOSS, Views.column(LOSS));
  }

  private void changeTheRadiusUndoAndRedo() {
    Piece arc = board.layout().pieces().get(1);
    Point middle = arc.pose(arc.shape().length() / 2).point();
    clickBoard(120, 20);
    clickBoard(middle.x(), middle.y());
    Views.setProperty("Radius", "10 mm");
    assertEquals(0.1, curvature(), 1e-12);
    Ui.page().activate(editor);
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(0.2, curvature(), 1e-12);
    Ui.execute(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(0.1, curvature(), 1e-12);
  }

  private double curvature() {
    return board.layout().pieces().get(1).shape().curvature();
  }

  private void zoomFromTheBoardToOneCore() {
    Ui.execute("org.optoboard.editor.zoomFit");
    Box whole = camera().view(0);
    assertTrue(whole.minX() <= 0 && whole.maxX() >= 160 && whole.maxY() >= 100);
    for (int step = 0; step < 40 && 0.07 * camera().scale() < 50; step++) {
      Ui.execute("org.optoboard.editor.zoomIn");
    }
    assertTrue(0.07 * camera().scale() >= 50, "a core of 70 µm is at least 50 pixels wide");
  }

  private void save() throws BoardFileException {
    assertTrue(editor.isDirty());
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor.isDirty());
    assertEquals(board.layout().pieces(), Placement.place(BoardFiles.load(board.file())).pieces());
  }

  private void runAndReadThePlots() {
    Ui.execute("org.optoboard.ui.run");
    Views.awaitText("1 source simulated in");
    assertEquals(REFERENCE_LOSS, Views.column(LOSS));
    assertEquals(List.of("45.71"), Views.column("Length (mm)"));

    Ui.await("the plots", () -> Views.charts("Transient").containsKey("Step response"));
    Ui.await("the plots of this run", () -> Math.abs(finalStep() - 0.959135802) < 2e-4);
    assertEquals(Set.of("Near field"), Views.charts("Near field").keySet());
    assertEquals(Set.of("Far field", "Far field map"), Views.charts("Far field").keySet());
    assertEquals(Set.of("Power along the route"), Views.charts("Losses").keySet());
  }

  /** The step response ends at the transmission. */
  private static double finalStep() {
    List<List<Object>> points = Views.charts("Transient").get("Step response").data().rows();
    return (Double) points.get(points.size() - 1).get(1);
  }

  /** Clicks a part in the palette and then a point of the board. */
  private void place(String part, double x, double y) {
    PaletteViewer palette = viewer.getEditDomain().getPaletteViewer();
    Map<?, ?> entries = palette.getEditPartRegistry();
    entries.forEach(
        (entry, view) -> {
          if (entry instanceof ToolEntry tool && part.equals(tool.getId())) {
            IFigure figure = ((GraphicalEditPart) view).getFigure();
            Rectangle bounds = figure.getBounds().getCopy();
            figure.translateToAbsolute(bounds);
            Ui.click(palette.getControl(), bounds.getCenter().x, bounds.getCenter().y);
          }
        });
    assertEquals(part, palette.getActiveTool().getId());
    clickBoard(x, y);
  }

  private void clickBoard(double x, double y) {
    Ui.click(viewer.getControl(), (int) camera().column(x), (int) camera().row(y));
  }

  private Camera camera() {
    return editor.getAdapter(Desk.class).camera();
  }
}
