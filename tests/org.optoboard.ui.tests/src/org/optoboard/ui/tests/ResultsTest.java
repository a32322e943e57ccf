package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.view.BoardView;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Straight;
import org.optoboard.model.units.Length;

@ExtendWith(CleanWorkbench.class)
class ResultsTest {
  private static final String LIVE = "org.optoboard.ui.live";
  private static final String LOSS = "Loss (dB)";

  /** Single rays along the axis lose 0.1 dB/cm, and take 5 ps/mm. */
  private static final String BOARD =
      """
      <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
        <rules minRadius="8 mm"/>
        <material id="core" index="1.56" groupIndex="1.49896229" attenuation="0.1 dB/cm"/>
        <material id="cladding" index="1.54"/>
        <layer id="top" core="core" cladding="cladding" height="70 um">
          <waveguide id="long" x="0 mm" y="0 mm" heading="0 deg" width="70 um">
            <source id="a" %1$s/><straight length="100 mm"/><detector id="a-rx"/>
          </waveguide>
          <waveguide id="short" x="0 mm" y="10 mm" heading="0 deg" width="70 um">
            <source id="b" %1$s/><straight length="20 mm"/><detector id="b-rx"/>
          </waveguide>
          %2$s
        </layer>
      </board>
      """;

  private static final String RAY =
      "pattern=\"rect\" maxAngle=\"0.001 deg\" polarSteps=\"1\" azimuthSteps=\"1\"";

  private static IEditorPart open(String more) throws CoreException {
    IEditorPart editor = Ui.open("results.opcb", BOARD.formatted(RAY, more));
    Views.show(Views.RESULTS);
    Views.awaitText("up to date");
    return editor;
  }

  private static void lengthenTheFirstGuide(IEditorPart editor) {
    editor
        .getAdapter(BoardView.class)
        .edit(
            "Lengthen",
            board -> {
              Object part = board.getLayers().get(0).getTracks().get(0).getParts().get(1);
              ((Straight) part).setLength(Length.ofMm(150));
            });
  }

  @Test
  void figuresFollowAnEdit() throws CoreException {
    IEditorPart editor = open("");
    assertEquals(List.of("1.000", "0.2000"), Views.column(LOSS));
    lengthenTheFirstGuide(editor);
    Ui.await("new figures", () -> Views.column(LOSS).equals(List.of("1.500", "0.2000")));
    assertFalse(Views.looksStale(0));
  }

  @Test
  void withoutLiveResultsAnEditedLinkLooksStaleUntilRun() throws CoreException {
    IEditorPart editor = open("");
    Ui.execute(LIVE);
    try {
      lengthenTheFirstGuide(editor);
      Views.awaitText("1 of 2 sources out of date");
      assertEquals(List.of("1.000", "0.2000"), Views.column(LOSS));
      assertTrue(Views.looksStale(0));
      assertFalse(Views.looksStale(1));

      Ui.execute("org.optoboard.ui.run");
      Views.awaitText("2 sources simulated");
      assertEquals(List.of("1.500", "0.2000"), Views.column(LOSS));
      assertFalse(Views.looksStale(0));
    } finally {
      Ui.execute(LIVE);
    }
  }

  @Test
  void theTableSortsAndSharesItsSelectionWithTheCanvas() throws CoreException {
    BoardView board = open("").getAdapter(BoardView.class);
    Table table = Views.table(LOSS).orElseThrow();
    TableColumn loss = table.getColumn(Views.headings(table).indexOf(LOSS));
    loss.notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("b", "a"), Views.column("Source"));

    board.select(List.of("long"));
    Ui.settle();
    assertArrayEquals(new int[] {1}, table.getSelectionIndices());

    table.setSelection(0);
    table.notifyListeners(SWT.Selection, new Event());
    assertEquals(Set.of("short"), board.selectedGuides());

    loss.notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("a", "b"), Views.column("Source"));
    assertArrayEquals(new int[] {1}, table.getSelectionIndices());
  }

  /** Around a quarter turn, the outer channel is longer by 1 mm × π/2, or 7.854 ps. */
  @Test
  void skewIsTheDelayBehindTheFirstChannelOfABus() throws CoreException {
    open(
        """
        <bus id="bus" x="0 mm" y="50 mm" heading="0 deg" width="70 um" channels="2" pitch="1 mm">
          <source id="tx" %s/><arc radius="500 mm" angle="90 deg"/><detector id="rx"/>
        </bus>
        """
            .formatted(RAY));
    List<String> skews = Views.column("Skew (ps)");
    assertEquals(List.of("–", "–", "0"), skews.subList(0, 3));
    assertEquals(7.854, Double.parseDouble(skews.get(3)), 0.01);
  }

  @Test
  void aDoubleClickOnAProblemGoesToItsPlace() throws CoreException {
    IEditorPart editor =
        open(
            """
            <waveguide id="tight" x="200 mm" y="50 mm" heading="0 deg" width="70 um">
              <source id="c" %s/><arc radius="5 mm" angle="180 deg"/><detector id="c-rx"/>
            </waveguide>
            """
                .formatted(RAY));
    Ui.execute("org.optoboard.ui.check");
    Views.awaitText("1 finding in results.opcb");
    assertEquals(List.of("Bend radius"), Views.column("Rule"));

    Table table = Views.table("Rule").orElseThrow();
    table.setSelection(0);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    Point centre = editor.getAdapter(Desk.class).camera().centre();
    assertEquals(0, centre.distance(new Point(205, 55)), 1e-6);

    Ui.page().activate(editor);
    Ui.execute(IWorkbenchCommandConstants.EDIT_DELETE);
    Views.awaitText("No findings in results.opcb");
  }

  @Test
  void anotherSolverCanBeChosenAndCompared() throws CoreException {
    open("");
    Combo solver =
        Ui.all(Ui.window().getShell(), Combo.class).stream()
            .filter(combo -> combo.indexOf("Reference") >= 0)
            .findAny()
            .orElseThrow();
    try {
      choose(solver, "Reference");
      Views.awaitText("reference solver");
      assertEquals(List.of("1.000", "0.2000"), Views.column(LOSS));
    } finally {
      choose(solver, "Analytic");
    }
    Ui.inDialog(
        () -> Ui.choose("Simulate", "Analyse the Board", "Solver comparison…"),
        dialog -> Ui.press(dialog, "Run"));
    Ui.await("the comparison", () -> Views.column("Baseline").contains("0.2000"));
  }

  @Test
  void autoRouteJoinsTheSelectionInOneUndoStep() throws CoreException {
    IEditorPart editor =
        open(
            """
            <waveguide id="laser" x="0 mm" y="30 mm" heading="0 deg" width="70 um">
              <source id="c" %s/>
            </waveguide>
            <waveguide id="diode" x="70 mm" y="30 mm" heading="0 deg" width="70 um">
              <detector id="c-rx"/>
            </waveguide>
            """
                .formatted(RAY));
    editor.getAdapter(BoardView.class).select(List.of("diode", "laser"));
    Ui.choose("Design", "Auto-route");
    Ui.await("the new link", () -> Views.column(LOSS).equals(List.of("1.000", "0.2000", "0.7000")));
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.await("the open end", () -> Views.column("Detector").contains("(none)"));
    assertFalse(editor.isDirty());
  }

  private static void choose(Combo combo, String item) {
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }
}
