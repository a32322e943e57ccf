package org.optoboard.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.editor.edit.Run;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Arc;
import org.optoboard.ui.tests.CleanWorkbench;
import org.optoboard.ui.tests.Ui;

@ExtendWith(CleanWorkbench.class)
class GesturesTest {
  private static final String COMMAND = "org.optoboard.editor.";

  /** From (0, 0) through corners at (40, 0) and (40, 50) to (80, 50). */
  private static final String ZED =
      """
      <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="50 um">
        <straight length="30 mm"/><arc radius="10 mm" angle="90 deg"/><straight length="30 mm"/>
        <arc radius="10 mm" angle="-90 deg"/><straight length="30 mm"/>
      </waveguide>""";

  private static void assertEnds(
      Hand hand, int track, double x, double y, double endX, double endY) {
    List<OpenEnd> ends = hand.desk.scene().of(hand.tracks().get(track)).ends();
    assertEquals(0, ends.get(0).pose().point().distance(new Point(x, y)), 1e-6, ends::toString);
    assertEquals(
        0, ends.get(1).pose().point().distance(new Point(endX, endY)), 1e-6, ends::toString);
  }

  private static Run run(Hand hand) {
    return Run.all(hand.desk.scene().of(hand.tracks().get(0))).get(0);
  }

  private static void answer(String command, String text) {
    Ui.inDialog(
        () -> Ui.execute(COMMAND + command),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText(text);
          Ui.press(dialog, "OK");
        });
  }

  @Test
  void wayPointsBecomeTangentStraightsAndArcs() throws Exception {
    Hand hand = Hand.open("route.opcb", "");
    hand.oneStep(
        () -> {
          hand.press("x");
          hand.click(0, 0);
          hand.click(20, 1);
          hand.doubleClick(24, 20);
        });
    assertEquals("35.708 mm", hand.desk.scene().of(hand.tracks().get(0)).lengthText());
    assertEnds(hand, 0, 0, 0, 20, 20);
  }

  @Test
  void escapeCancelsARouteAndADrag() throws Exception {
    Hand hand = Hand.open("escape.opcb", ZED);
    String before = hand.text();
    hand.pull(1, 40, 25, 55, 25);
    assertNotEquals(before, hand.text());
    hand.press("Escape");
    hand.release(1);
    hand.press("b");
    hand.click(0, 30);
    hand.moveTo(25, 30);
    assertEquals(2, hand.tracks().size());
    hand.press("Escape");
    assertEquals(before, hand.text());
    assertFalse(hand.editor.isDirty());
  }

  @Test
  void straightsCornersAndRadiiAreDraggedWhileTheEndsStayPut() throws Exception {
    Hand hand = Hand.open("drag.opcb", ZED);
    hand.oneStep(() -> hand.drag(40, 25, 50, 28));
    assertEquals(50, run(hand).corner(2).x(), 1e-6);
    hand.oneStep(() -> hand.drag(47, 3, 44, 6));
    assertEquals(20, ((Arc) hand.tracks().get(0).getParts().get(1)).getRadius().mm(), 1.2);
    hand.oneStep(() -> hand.drag(50, 0, 30, 4));
    assertEquals(30, run(hand).corner(1).x(), 1e-6);
    assertEnds(hand, 0, 0, 0, 80, 50);
  }

  @Test
  void aBusIsRoutedBetweenArraysAndMatched() throws Exception {
    Hand hand = Hand.open("bus.opcb", "");
    hand.oneStep(
        () -> {
          hand.choose("photodiodeArray");
          hand.moveTo(100, 55);
          hand.press("r");
          hand.click(100, 55);
        });
    hand.oneStep(
        () -> {
          hand.choose("laserArray");
          hand.click(0, 0);
        });
    hand.oneStep(
        () -> {
          hand.press("x");
          hand.click(0, 0);
          hand.click(100, 55);
        });
    hand.click(30, 0);
    hand.oneStep(() -> answer("matchLengths", "10 um"));
    DoubleSummaryStatistics lengths = hand.desk.scene().of(hand.tracks().get(0)).lengths();
    assertEquals(12, lengths.getCount());
    assertEquals(lengths.getMin(), lengths.getMax(), 0.01);
    assertEquals(12, hand.desk.scene().layout().detectors().size());
  }

  @Test
  void aMarqueeSelectsAndKeysMoveTurnMirrorAndDelete() throws Exception {
    Hand hand = Hand.open("habits.opcb", ZED);
    hand.drag(-10, 60, 60, -10);
    assertEquals(List.of(), hand.desk.selection().elements());
    hand.drag(60, 30, 30, 20);
    assertEquals(hand.tracks(), hand.desk.selection().elements());
    hand.oneStep(() -> hand.drag(15, 0, 25, 5));
    hand.oneStep(() -> hand.press("Down"));
    assertEnds(hand, 0, 10, 0, 90, 50);
    hand.oneStep(() -> hand.press("f"));
    assertEnds(hand, 0, 90, 0, 10, 50);
    hand.oneStep(() -> hand.press("r"));
    assertEnds(hand, 0, 75, 65, 25, -15);
    hand.oneStep(() -> answer("rotateBy", "-90"));
    hand.oneStep(() -> answer("moveExactly", "@-2.5, 250 um"));
    assertEnds(hand, 0, 87.5, 0.25, 7.5, 50.25);
    hand.oneStep(() -> hand.press("Delete"));
    assertEquals(List.of(), hand.tracks());
  }

  @Test
  void aGuideIsCutFromOneBoardAndPastedIntoAnother() throws Exception {
    Hand from = Hand.open("from.opcb", ZED);
    from.click(15, 0);
    from.oneStep(() -> from.press("ctrl+x"));
    Hand to = Hand.open("to.opcb", "");
    to.oneStep(
        () -> {
          to.press("ctrl+v");
          to.click(10, 5);
        });
    to.oneStep(
        () -> {
          to.press("ctrl+a");
          to.press("ctrl+d");
          to.click(30, -5);
        });
    assertEnds(to, 0, 10, 5, 90, 55);
    assertEnds(to, 1, 30, -5, 110, 45);
  }

  @Test
  void theWheelZoomsAtThePointerAndTheMiddleButtonPans() throws Exception {
    Hand hand = Hand.open("view.opcb", ZED);
    Camera before = hand.desk.camera();
    hand.moveTo(80, 50);
    hand.wheelUp();
    assertTrue(hand.desk.camera().scale() > before.scale());
    assertEquals(before.column(80), hand.desk.camera().column(80), 1);
    assertEquals(before.row(50), hand.desk.camera().row(50), 1);
    double column = hand.desk.camera().column(70);
    hand.pull(2, 50, 30, 70, 30);
    hand.release(2);
    assertEquals(column, hand.desk.camera().column(50), 1.5);
    assertFalse(hand.editor.isDirty());
  }

  @Test
  void areasAreDrawnAndTheStackIsEditedInOneStepEach() throws Exception {
    Hand hand = Hand.open("areas.opcb", "");
    hand.choose("outline");
    hand.oneStep(
        () -> {
          hand.click(0, 0);
          hand.doubleClick(100, 60);
        });
    hand.choose("hole");
    hand.oneStep(() -> hand.click(10, 10));
    assertEquals(Optional.of(new Box(0, 0, 100, 60)), hand.desk.scene().bounds());
    hand.oneStep(
        () ->
            Ui.inDialog(
                () -> Ui.execute(COMMAND + "stack"),
                dialog -> {
                  Ui.press(dialog, "Add");
                  Ui.press(dialog, "Add");
                  Ui.press(dialog, "OK");
                }));
    assertEquals(3, hand.desk.board().getLayers().size());
  }
}
