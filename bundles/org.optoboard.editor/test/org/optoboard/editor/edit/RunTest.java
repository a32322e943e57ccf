package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.Bench.assertPose;
import static org.optoboard.editor.edit.Bench.line;
import static org.optoboard.editor.edit.Bench.waveguide;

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

  private static Run run(Bench bench) {
    return Run.all(bench.placed(0)).get(0);
  }

  @Test
  void aStraightMovesParallelAndItsNeighboursGiveWay() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, ZED));
    String before = bench.text();
    bench.edit(() -> run(bench).shiftStraight(2, new Point(47, 11), 10));
    assertEquals(
        before
            .replaceFirst("length='30.0 mm'", "length=\"37 mm\"")
            .replace("length='30.0 mm'/></w", "length=\"23 mm\"/></w"),
        bench.text());
  }

  @Test
  void aCornerNextToAnEndSlidesAlongIt() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, ZED));
    bench.edit(() -> run(bench).moveCorner(1, new Point(20, 7)));
    assertEquals(0, run(bench).corner(1).distance(new Point(20, 0)), 1e-6);
    assertPose(new Pose(80, 50, 0), bench.output(0).pose());
  }

  @Test
  void aLoneCornerGetsABendTowardsEachEnd() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(50, 90, 50)));
    bench.edit(() -> run(bench).moveCorner(1, new Point(50, 10)));
    assertEquals(0, run(bench).corner(2).distance(new Point(50, 10)), 1e-6);
    assertPose(new Pose(60, 60, Math.PI / 2), bench.output(0).pose());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, -3, 20})
  void aLoneStraightGetsAJogAtEachEnd(double offset) throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(100)));
    bench.edit(() -> run(bench).shiftStraight(1, new Point(50, offset), 10));
    assertEquals(offset, run(bench).corner(2).y(), 1e-6);
    assertEquals(offset, run(bench).corner(3).y(), 1e-6);
    assertPose(new Pose(100, 0, 0), bench.output(0).pose());
  }

  @Test
  void theRadiusHandleSetsTheRadius() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, ZED));
    // The middle of a quarter circle of radius r lies r (1 − 1/√2) inside each of its tangents.
    double inside = 25 * (1 - Math.sqrt(0.5));
    bench.edit(() -> run(bench).pullArc(1, new Point(40 - inside, inside), 0.1));
    assertEquals("25 mm", ((Arc) bench.track(0).getParts().get(1)).getRadius().toString());
    assertEquals(0, run(bench).apex(1).distance(new Point(40 - inside, inside)), 1e-9);
    assertTrue(
        bench.refusal(() -> run(bench).pullArc(1, new Point(20, 20), 0.1)).contains("no room"));
  }

  @Test
  void noDragEverMovesAnEnd() throws Exception {
    Random random = new Random(5);
    int made = 0;
    for (int round = 0; round < 40; round++) {
      String parts =
          line(40, random.nextInt(100) + 20, 50, round % 4 == 0 ? -180 : -60, 45)
              + "<taper length='2 mm' endWidth='60 um'/>";
      Bench bench =
          Bench.with(round % 2 == 0 ? Bench.bus(parts) : waveguide("w", 500, -3, 37, parts));
      Pose end = bench.output(0).pose();
      for (int drag = 0; drag < 8; drag++) {
        made += dragAtRandom(bench, random) ? 1 : 0;
        assertPose(end, bench.output(0).pose());
      }
    }
    assertTrue(made > 150, "made " + made);
  }

  @Test
  void aGestureIsOneRevisionAndARefusedStepKeepsTheLastGoodOne() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, ZED));
    String before = bench.text();
    Run run = run(bench);
    bench.document.preview(() -> run.shiftStraight(2, new Point(45, 0), 10));
    bench.document.preview(() -> run.shiftStraight(2, new Point(50, 0), 10));
    assertThrows(
        RefusedException.class,
        () -> bench.document.preview(() -> run.shiftStraight(2, new Point(79, 0), 10)));
    assertEquals(50, run(bench).corner(1).x(), 1e-9);
    bench.document.commit().orElseThrow().toggle();
    assertEquals(before, bench.text());
  }

  private static boolean dragAtRandom(Bench bench, Random random) {
    Run run = run(bench);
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
                    new Point(run.apex(index).x() + random.nextGaussian(), run.apex(index).y()),
                    1e-4));
    try {
      bench.edit(drags.get(random.nextInt(drags.size())));
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }
}
