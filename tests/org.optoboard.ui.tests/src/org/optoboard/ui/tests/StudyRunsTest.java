package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.geometry.Box;
import org.optoboard.plots.Chart;

@ExtendWith(CleanWorkbench.class)
class StudyRunsTest {
  private static final String BOARD =
      """
      <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
        <material id="core" index="1.56" attenuation="%s dB/cm"/>
        <material id="cladding" index="1.54"/>
        <layer id="top" core="core" cladding="cladding" height="70 um">
          <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="70 um">
            <source id="tx" pattern="rect" maxAngle="0.001 deg" polarSteps="1" azimuthSteps="1"/>
            <straight id="run" length="100 mm"/><detector id="rx"/>
          </waveguide>
        </layer>
      </board>
      """;

  private static final String STUDY =
      """
      <study xmlns="urn:optoboard:study:1" board="swept.opcb">
        <limit figure="lossDb" max="1.5"/>
        <sweep figures="lossDb"><vary property="run.length" from="100 mm" to="300 mm" steps="3"/></sweep>
      </study>
      """;

  @Test
  void runsAreStoredMarkedOverlaidAndZoomed() throws CoreException {
    Ui.write("swept.opcb", BOARD.formatted("0.1"));
    IFile study = Ui.write("swept.study", STUDY);
    open(study);
    Views.awaitText("has not run");
    Ui.execute("org.optoboard.ui.run");
    Views.awaitText("Passed");

    Ui.page().closeAllEditors(false);
    Ui.write("swept.opcb", BOARD.formatted("0.2"));
    open(study);
    Ui.await("the mark", () -> Views.column("Inputs").equals(List.of("out of date")));
    Ui.execute("org.optoboard.ui.run");
    Ui.await("the second run", () -> Views.column("Limits").equals(List.of("MISSED", "kept")));

    Table runs = Views.table("Inputs").orElseThrow();
    runs.selectAll();
    runs.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
    Canvas canvas = chartCanvas();
    double[] losses =
        ((Chart) canvas.getData())
            .data().rows().stream().mapToDouble(row -> (Double) row.get(1)).toArray();
    assertArrayEquals(new double[] {2, 4, 6, 1, 2, 3}, losses, 1e-6);

    Ui.moveTo(canvas, canvas.getSize().x / 2, canvas.getSize().y / 2);
    Ui.input("click", "4");
    Box window = ((Chart) canvas.getData()).viewing().window();
    assertTrue(window.minX() > 100 && window.maxX() < 300, window.toString());
    Ui.input("click", "--repeat", "2", "--delay", "50", "1");
    assertNull(((Chart) canvas.getData()).viewing().window());
  }

  @Test
  void anAnalysisWithoutABoardFollowsTheTyping() {
    Ui.choose("Simulate", "Solve Without a Board", "Planar modes…");
    Shell window =
        Arrays.stream(Ui.display().getShells())
            .filter(shell -> shell.getText().equals("Planar modes"))
            .findAny()
            .orElseThrow();
    try {
      // V = k·d·NA = 2π/0.85 × 2 × 0.25 = 3.7, between π and 2π: two modes of each polarisation.
      Map<String, String> changes = Map.of("1.57:4um,1.55:11um", "1.57:2um", "1", "1.55");
      Ui.all(window, Text.class)
          .forEach(field -> field.setText(changes.getOrDefault(field.getText(), field.getText())));
      Ui.await(
          "four modes",
          () ->
              Ui.all(window, Table.class).stream()
                  .anyMatch(table -> table.isEnabled() && table.getItemCount() == 4));
    } finally {
      window.close();
    }
  }

  private static void open(IFile study) throws PartInitException {
    Ui.page().openEditor(new FileEditorInput(study), "org.optoboard.ui.studyEditor");
  }

  private static Canvas chartCanvas() {
    return Ui.all(Ui.window().getShell(), Canvas.class).stream()
        .filter(each -> each.getData() instanceof Chart)
        .findFirst()
        .orElseThrow();
  }
}
