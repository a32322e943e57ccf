package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Finding;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Layout;

/**
 * Times the real workbench on generated boards of 1,000 and 10,000 links, and prints a table. It
 * asserts only that the work was done; releng/scripts/benchmark-editor runs it.
 */
@ExtendWith(CleanWorkbench.class)
class EditorBenchmark {
  private static final int[] LINKS = {1_000, 10_000};
  private static final int STEPS = 41;

  /** For each measurement, its median in milliseconds on each board. */
  private final Map<String, List<Double>> medians = new LinkedHashMap<>();

  private IEditorPart editor;
  private Control canvas;
  private Desk desk;
  private int paints;

  @Test
  void measure() throws CoreException, InputException {
    Views.show(Views.RESULTS);
    for (int links : LINKS) {
      open(links);
      Layout layout = editor.getAdapter(BoardView.class).layout();
      assertEquals(10 * links, layout.pieces().size());
      long start = System.nanoTime();
      Ui.await("all links", Duration.ofMinutes(20), () -> Views.showsText("up to date"));
      note("Simulate all links, in the background", millisSince(start));
      check();
      pan("Pan, whole board in view");
      desk.figure().setCamera(desk.camera().fitted(Box.of(GeneratedBoard.GRIP).grown(40)));
      pan("Pan, 80 mm in view");
      drag();
      Ui.page().closeAllEditors(false);
    }
    System.out.printf("| %-40s | 1,000 links | 10,000 links | Ratio |%n", "Median, in ms");
    medians.forEach(
        (name, ms) ->
            System.out.printf(
                Locale.ROOT,
                "| %-40s | %11.1f | %12.1f | %5.1f |%n",
                name,
                ms.get(0),
                ms.get(1),
                ms.get(1) / ms.get(0)));
  }

  /** From asking for the editor until the board is on the screen. */
  private void open(int links) throws CoreException {
    IFile file = Ui.write("generated-" + links + ".opcb", GeneratedBoard.of(links));
    long start = System.nanoTime();
    editor = Ui.page().openEditor(new FileEditorInput(file), BoardView.EDITOR_ID);
    desk = editor.getAdapter(Desk.class);
    canvas = editor.getAdapter(GraphicalViewer.class).getControl();
    canvas.addPaintListener(event -> paints++);
    untilPainted(canvas::redraw);
    note("Open", millisSince(start));
  }

  /** All rules, each time on a new layout, whose spatial index has yet to be built. */
  private void check() throws InputException {
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      Layout layout = Placement.place(desk.board());
      long start = System.nanoTime();
      List<Finding> findings = Checker.installed().checkLayout(layout, Progress.NONE);
      times[i] = millisSince(start);
      assertEquals(List.of(), findings);
    }
    note("Check all rules", times);
  }

  private void pan(String name) {
    Ui.settle();
    double[] times = new double[STEPS];
    mouse(SWT.MouseDown, 2, 0, 200, 200);
    for (int i = 0; i < STEPS; i++) {
      int shift = i % 2 == 0 ? 20 : 0;
      Camera before = desk.camera();
      times[i] = untilPainted(() -> mouse(SWT.MouseMove, 0, SWT.BUTTON2, 200 + shift, 200 + shift));
      assertNotEquals(before, desk.camera());
    }
    mouse(SWT.MouseUp, 2, SWT.BUTTON2, 220, 220);
    note(name, times);
  }

  /** Drags a straight of a link, a step each time that the table shows new figures for it. */
  private void drag() {
    int x = (int) Math.round(desk.camera().column(GeneratedBoard.GRIP.x()));
    int y = (int) Math.round(desk.camera().row(GeneratedBoard.GRIP.y()));
    desk.drafting().setGrid(0);
    Ui.click(canvas, x, y);
    Table table = Views.table("Loss (dB)").orElseThrow();
    int row = table.getSelectionIndex();
    assertEquals(GeneratedBoard.DRAGGED, table.getItem(row).getText(0));
    double[] repaints = new double[STEPS];
    double[] figures = new double[STEPS];
    mouse(SWT.MouseDown, 1, 0, x, y);
    for (int i = 0; i < STEPS; i++) {
      int shift = i % 2 == 0 ? 8 : -8;
      String before = figures(table, row);
      long start = System.nanoTime();
      repaints[i] = untilPainted(() -> mouse(SWT.MouseMove, 0, SWT.BUTTON1, x + shift, y + shift));
      Ui.await("new figures", () -> !figures(table, row).equals(before));
      figures[i] = millisSince(start);
      Ui.settle();
    }
    mouse(SWT.MouseUp, 1, SWT.BUTTON1, x, y);
    note("Drag", repaints);
    note("New figures for the dragged link", figures);
  }

  private static String figures(Table table, int row) {
    TableItem item = table.getItem(row);
    return item.getText(2) + " " + item.getText(3) + " " + item.getText(4);
  }

  /** The milliseconds that the UI thread works on an input until the canvas has been painted. */
  private double untilPainted(Runnable input) {
    int before = paints;
    long start = System.nanoTime();
    input.run();
    double busy = millisSince(start);
    while (paints == before) {
      assertTrue(millisSince(start) < 60_000, "the canvas was not painted");
      long dispatched = System.nanoTime();
      if (Ui.display().readAndDispatch()) {
        busy += millisSince(dispatched);
      } else {
        LockSupport.parkNanos(200_000);
      }
    }
    return busy;
  }

  private void mouse(int type, int button, int held, int x, int y) {
    Event event = new Event();
    event.button = button;
    event.stateMask = held;
    event.x = x;
    event.y = y;
    canvas.notifyListeners(type, event);
  }

  private void note(String name, double... millis) {
    double[] sorted = Arrays.stream(millis).sorted().toArray();
    medians.computeIfAbsent(name, key -> new ArrayList<>()).add(sorted[sorted.length / 2]);
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) * 1e-6;
  }
}
