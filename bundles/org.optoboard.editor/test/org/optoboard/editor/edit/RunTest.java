package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.TestBoard.assertPose;
import static org.optoboard.editor.edit.TestBoard.line;
import static org.optoboard.editor.edit.TestBoard.waveguide;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Arc;

class RunTest {
  /** From (0, 0) through corners at (40, 0) and (40, 50) to (80, 50). */
  private static final String ZED = line(30, 90, 30, -90, 30);

  private static Run run(TestBoard sample) {
    return Run.all(sample.placed(0)).get(0);
  }

  @Test
  void aStraightMovesParallelAndItsNeighboursGiveWay() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, ZED));
    String before = sample.text();
    sample.edit(() -> run(sample).shiftStraight(2, new Point(47, 11), 10));
    assertEquals(
        before
            .replaceFirst("length='30.0 mm'", "length=\"37 mm\"")
            .replace("length='30.0 mm'/></w", "length=\"23 mm\"/></w"),
        sample.text());
  }

  @Test
  void aCornerNextToAnEndSlidesAlongIt() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, ZED));
    sample.edit(() -> run(sample).moveCorner(1, new Point(20, 7)));
    assertEquals(0, run(sample).corner(1).distance(new Point(20, 0)), 1e-6);
    assertPose(new Pose(80, 50, 0), sample.output(0).pose());
  }

  @Test
  void aLoneCornerGetsABendTowardsEachEnd() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(50, 90, 50)));
    sample.edit(() -> run(sample).moveCorner(1, new Point(50, 10)));
    assertEquals(0, run(sample).corner(2).distance(new Point(50, 10)), 1e-6);
    assertPose(new Pose(60, 60, Math.PI / 2), sample.output(0).pose());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, -3, 20})
  void aLoneStraightGetsAJogAtEachEnd(double offset) throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(100)));
    sample.edit(() -> run(sample).shiftStraight(1, new Point(50, offset), 10));
    assertEquals(offset, run(sample).corner(2).y(), 1e-6);
    assertEquals(offset, run(sample).corner(3).y(), 1e-6);
    assertPose(new Pose(100, 0, 0), sample.output(0).pose());
  }

  @Test
  void theRadiusHandleSetsTheRadius() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, ZED));
    // The middle of a quarter circle of radius r lies r (1 − 1/√2) inside each of its tangents.
    double inside = 25 * (1 - Math.sqrt(0.5));
    sample.edit(() -> run(sample).pullArc(1, new Point(40 - inside, inside), 0.1));
    assertEquals("25 mm", ((Arc) sample.track(0).getParts().get(1)).getRadius().toString());
    assertEquals(0, run(sample).grip(1).distance(new Point(40 - inside, inside)), 1e-9);
    assertTrue(
        sample.refusal(() -> run(sample).pullArc(1, new Point(20, 20), 0.1)).contains("no room"));
  }

  @Test
  void aShallowBendIsHeldWhereItStarts() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(30, -60, 30)));
    assertEquals(0, run(sample).grip(1).distance(new Point(30, 0)), 1e-9);
    sample.edit(() -> run(sample).pullArc(1, new Point(30 - 10 / Math.sqrt(3), 2), 0.1));
    assertEquals("20 mm", ((Arc) sample.track(0).getParts().get(1)).getRadius().toString());
  }

  @Test
  void noDragEverMovesAnEnd() throws Exception {
    Random random = new Random(5);
    int made = 0;
    for (int round = 0; round < 40; round++) {
      String parts =
          line(40, random.nextInt(100) + 20, 50, round % 4 == 0 ? -180 : -60, 45)
              + "<taper length='2 mm' endWidth='60 um'/>";
      TestBoard sample =
          TestBoard.with(
              round % 2 == 0 ? TestBoard.bus(parts) : waveguide("w", 500, -3, 37, parts));
      Pose end = sample.output(0).pose();
      for (int drag = 0; drag < 8; drag++) {
        made += dragAtRandom(sample, random) ? 1 : 0;
        assertPose(end, sample.output(0).pose());
      }
    }
    assertTrue(made > 150, "made " + made);
  }

  @Test
  void aGestureIsOneRevisionAndARefusedStepKeepsTheLastGoodOne() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, ZED));
    String before = sample.text();
    Run run = run(sample);
    sample.document.preview(() -> run.shiftStraight(2, new Point(45, 0), 10));
    sample.document.preview(() -> run.shiftStraight(2, new Point(50, 0), 10));
    assertThrows(
        RefusedException.class,
        () -> sample.document.preview(() -> run.shiftStraight(2, new Point(79, 0), 10)));
    assertEquals(50, run(sample).corner(1).x(), 1e-9);
    sample.document.commit().orElseThrow().toggle();
    assertEquals(before, sample.text());
  }

  private static boolean dragAtRandom(TestBoard sample, Random random) {
    Run run = run(sample);
    int index = 1 + random.nextInt(run.corners());
    Point near =
        new Point(
            run.corner(index).x() + random.nextGaussian() * 6,
            run.corner(index).y() + random.nextGaussian() * 6);
    List<Edit> drags =
        List.of(
            () -> run.moveCorner(index, near),
            () -> run.shiftStraight(index, near, 10),
            () -> run.shiftStraight(index + 1, near, 10),
            () ->
                run.pullArc(
                    index,
                    new Point(run.grip(index).x() + random.nextGaussian(), run.grip(index).y()),
                    1e-4));
    try {
      sample.edit(drags.get(random.nextInt(drags.size())));
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }
}
