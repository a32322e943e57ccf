package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.TestBoard.assertPose;
import static org.optoboard.editor.edit.TestBoard.line;
import static org.optoboard.editor.edit.TestBoard.waveguide;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Splitter;

class RouteTest {
  @Test
  void aRightAngleOfTwentyMillimetresEachWayIs35708MicrometresLong() throws Exception {
    TestBoard sample = TestBoard.with("");
    sample.edit(
        () ->
            Route.from(new Point(0, 0), sample.layer, false)
                .towards(new Point(20.2, 3), 1)
                .towards(new Point(18, 19.9), 1)
                .draw());
    assertEquals("straight arc straight", sample.tags(0));
    assertEquals("35.708 mm", sample.placed(0).lengthText());
    assertPose(new Pose(20, 20, Math.PI / 2), sample.output(0).pose());
  }

  @Test
  void aTaperCountsWithTheLengthOfItsAxis() throws Exception {
    assertEquals(
        "10.000 mm",
        TestBoard.with(waveguide("w", 0, 0, 0, "<taper length='10 mm' endWidth='100 um'/>"))
            .placed(0)
            .lengthText());
  }

  @Test
  void theInnermostChannelOfABusBendsAtTheLayersRadius() throws Exception {
    TestBoard sample = TestBoard.with("");
    sample.edit(
        () ->
            Route.from(new Point(0, 0), sample.layer, true)
                .toPoint(new Point(40, 0))
                .toPoint(new Point(40, -40))
                .draw());
    assertEquals(36, sample.scene.layout().pieces().size());
    assertEquals(
        0.1,
        sample.scene.layout().pieces().stream()
            .mapToDouble(piece -> -piece.shape().curvature())
            .max()
            .orElseThrow(),
        1e-12);
  }

  @Test
  void aRouteLeavesAPortTangentially() throws Exception {
    TestBoard sample = TestBoard.with(waveguide("w", 0, 0, 0, line(5)));
    sample.edit(
        () -> Route.from(sample.output(0), sample.layer).towards(new Point(6, 40), 1).draw());
    assertPose(new Pose(15, 40, Math.PI / 2), sample.output(0).pose());
    sample.edit(() -> Route.from(sample.output(0), sample.layer).toPoint(new Point(70, 61)).draw());
    assertEquals(0, sample.output(0).pose().point().distance(new Point(70, 61)), 1e-6);
  }

  @Test
  void aCornerWithoutRoomIsRefused() throws Exception {
    TestBoard sample = TestBoard.with("");
    assertTrue(
        sample
            .refusal(
                () ->
                    Route.from(new Point(0, 0), sample.layer, false)
                        .toPoint(new Point(9, 0))
                        .toPoint(new Point(9, 30))
                        .draw())
            .contains("radius 10 mm"));
  }

  @Test
  void portsFiveApartAndFourOffsetAreRefusedWithTheReason() throws Exception {
    TestBoard sample =
        TestBoard.with(waveguide("w", -5, 0, 0, line(5)) + waveguide("v", 5, 4, 0, line(5)));
    assertTrue(
        sample
            .refusal(() -> Route.from(sample.output(0), sample.layer).join(sample.input(1)).draw())
            .contains("radius 10 mm cannot reach"));
  }

  @Test
  void joiningAPortMergesTheTracksAndMovesNothing() throws Exception {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      TestBoard sample =
          TestBoard.with(
              waveguide("w", 0, 0, 0, line(5))
                  + waveguide(
                      "v",
                      70 + random.nextInt(50),
                      random.nextInt(80) - 40,
                      random.nextInt(5) * 45 - 90,
                      line(5) + "<detector id='rx'/>"));
      Pose detector = sample.scene.layout().detectors().get(0).site().pose();
      Route start = Route.from(sample.output(0), sample.layer);
      Route route = round % 2 == 0 ? start : start.toPoint(new Point(25, 0));
      sample.edit(() -> route.join(sample.input(1)).draw());
      assertEquals(1, sample.layer.getTracks().size());
      assertPose(detector, sample.scene.layout().detectors().get(0).site().pose());
    }
  }

  @Test
  void theBareArmOfASplitterIsAPort() throws Exception {
    TestBoard sample =
        TestBoard.with(
            waveguide("w", 0, 0, 0, "<splitter radius='10 mm' pitch='2 mm' offset='0.5 mm'/>"));
    OpenEnd arm = sample.output(0);
    assertPose(sample.scene.layout().ports().get(1).site().pose(), arm.pose());
    sample.edit(() -> Route.from(arm, sample.layer).towards(new Point(40, 1), 1).draw());
    assertEquals(1, ((Splitter) sample.track(0).getParts().get(0)).getLeft().getParts().size());
  }
}
