package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.Bench.assertPose;
import static org.optoboard.editor.edit.Bench.line;
import static org.optoboard.editor.edit.Bench.waveguide;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Splitter;

class RouteTest {
  @Test
  void aRightAngleOfTwentyMillimetresEachWayIs35708MicrometresLong() throws Exception {
    Bench bench = Bench.with("");
    bench.edit(
        () ->
            Route.from(new Point(0, 0), bench.layer, false)
                .towards(new Point(20.2, 3), 1)
                .towards(new Point(18, 19.9), 1)
                .draw());
    assertEquals("straight arc straight", bench.tags(0));
    assertEquals("35.708 mm", bench.placed(0).lengthText());
    assertPose(new Pose(20, 20, Math.PI / 2), bench.output(0).pose());
  }

  @Test
  void aTaperCountsWithTheLengthOfItsAxis() throws Exception {
    assertEquals(
        "10.000 mm",
        Bench.with(waveguide("w", 0, 0, 0, "<taper length='10 mm' endWidth='100 um'/>"))
            .placed(0)
            .lengthText());
  }

  @Test
  void theInnermostChannelOfABusBendsAtTheLayersRadius() throws Exception {
    Bench bench = Bench.with("");
    bench.edit(
        () ->
            Route.from(new Point(0, 0), bench.layer, true)
                .toPoint(new Point(40, 0))
                .toPoint(new Point(40, -40))
                .draw());
    assertEquals(36, bench.scene.layout().pieces().size());
    assertEquals(
        0.1,
        bench.scene.layout().pieces().stream()
            .mapToDouble(piece -> -piece.shape().curvature())
            .max()
            .orElseThrow(),
        1e-12);
  }

  @Test
  void aRouteLeavesAPortTangentially() throws Exception {
    Bench bench = Bench.with(waveguide("w", 0, 0, 0, line(5)));
    bench.edit(() -> Route.from(bench.output(0), bench.layer).towards(new Point(6, 40), 1).draw());
    assertPose(new Pose(15, 40, Math.PI / 2), bench.output(0).pose());
    bench.edit(() -> Route.from(bench.output(0), bench.layer).toPoint(new Point(70, 61)).draw());
    assertEquals(0, bench.output(0).pose().point().distance(new Point(70, 61)), 1e-6);
  }

  @Test
  void aCornerWithoutRoomIsRefused() throws Exception {
    Bench bench = Bench.with("");
    assertTrue(
        bench
            .refusal(
                () ->
                    Route.from(new Point(0, 0), bench.layer, false)
                        .toPoint(new Point(9, 0))
                        .toPoint(new Point(9, 30))
                        .draw())
            .contains("radius 10 mm"));
  }

  @Test
  void portsFiveApartAndFourOffsetAreRefusedWithTheReason() throws Exception {
    Bench bench = Bench.with(waveguide("w", -5, 0, 0, line(5)) + waveguide("v", 5, 4, 0, line(5)));
    assertTrue(
        bench
            .refusal(() -> Route.from(bench.output(0), bench.layer).join(bench.input(1)).draw())
            .contains("radius 10 mm cannot reach"));
  }

  @Test
  void joiningAPortMergesTheTracksAndMovesNothing() throws Exception {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      Bench bench =
          Bench.with(
              waveguide("w", 0, 0, 0, line(5))
                  + waveguide(
                      "v",
                      70 + random.nextInt(50),
                      random.nextInt(80) - 40,
                      random.nextInt(5) * 45 - 90,
                      line(5) + "<detector id='rx'/>"));
      Pose detector = bench.scene.layout().detectors().get(0).site().pose();
      Route start = Route.from(bench.output(0), bench.layer);
      Route route = round % 2 == 0 ? start : start.toPoint(new Point(25, 0));
      bench.edit(() -> route.join(bench.input(1)).draw());
      assertEquals(1, bench.layer.getTracks().size());
      assertPose(detector, bench.scene.layout().detectors().get(0).site().pose());
    }
  }

  @Test
  void theBareArmOfASplitterIsAPort() throws Exception {
    Bench bench =
        Bench.with(
            waveguide("w", 0, 0, 0, "<splitter radius='10 mm' pitch='2 mm' offset='0.5 mm'/>"));
    OpenEnd arm = bench.output(0);
    assertPose(bench.scene.layout().ports().get(1).site().pose(), arm.pose());
    bench.edit(() -> Route.from(arm, bench.layer).towards(new Point(40, 1), 1).draw());
    assertEquals(1, ((Splitter) bench.track(0).getParts().get(0)).getLeft().getParts().size());
  }
}
