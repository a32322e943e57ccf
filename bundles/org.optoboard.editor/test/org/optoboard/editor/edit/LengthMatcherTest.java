package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.TestBoard.assertPose;
import static org.optoboard.editor.edit.TestBoard.line;
import static org.optoboard.editor.edit.TestBoard.waveguide;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.Picker;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;

class LengthMatcherTest {
  private static void match(TestBoard sample) throws RefusedException {
    sample.edit(
        () -> new LengthMatcher(sample.scene, 0.01).match(List.copyOf(sample.layer.getTracks())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<arc radius='10 mm' angle='90 deg'/>",
        "<arc radius='10 mm' angle='-90 deg'/>",
        "<arc radius='30 mm' angle='180 deg'/>",
        "<arc radius='10 mm' angle='15 deg'/>",
        "<fanOut pitch='500 um' radius='10 mm'/>"
      })
  void twelveChannelsAreEqualWithinTenMicrometresAndBreakNoRule(String corner) throws Exception {
    TestBoard sample = TestBoard.with(TestBoard.bus(line(30) + corner + line(110)));
    Pose end = sample.output(0).pose();
    match(sample);
    Map<String, List<Piece>> channels =
        sample.scene.layout().pieces().stream()
            .collect(Collectors.groupingBy(piece -> piece.site().guide()));
    DoubleSummaryStatistics lengths =
        channels.values().stream()
            .mapToDouble(
                pieces -> pieces.stream().mapToDouble(piece -> piece.shape().length()).sum())
            .summaryStatistics();
    assertEquals(12, lengths.getCount());
    assertEquals(lengths.getMin(), lengths.getMax(), 0.01);
    assertPose(end, sample.output(0).pose());
    sample
        .scene
        .layout()
        .pieces()
        .forEach(piece -> assertTrue(Math.abs(piece.shape().curvature()) <= 1 / 8.0));
    for (int k = 1; k < 12; k++) {
      assertTrue(
          gap(channels.get("bus." + k), channels.get("bus." + (k + 1))) >= 0.15, "channel " + k);
    }
  }

  @Test
  void aShorterGuideGrowsTo35708MicrometresOnItsFreeSide() throws Exception {
    TestBoard sample =
        TestBoard.with(
            waveguide("long", 0, 100, 0, line(10, 90, 10))
                + waveguide("short", 0, 0, 0, line(35))
                + waveguide("wall", 0, 1, 0, line(35.708)));
    match(sample);
    assertEquals("35.708 mm", sample.placed(1).lengthText());
    assertTrue(sample.placed(1).bounds().maxY() < 0.1);
  }

  @Test
  void matchingAgainReplacesTheMeander() throws Exception {
    TestBoard sample =
        TestBoard.with(
            waveguide("long", 0, 100, 0, line(101)) + waveguide("short", 0, 0, 0, line(100)));
    match(sample);
    sample.edit(() -> sample.track(0).getParts().add(Parts.straight(3)));
    match(sample);
    assertEquals("straight meander straight", sample.tags(1));
    assertEquals("104.000 mm", sample.placed(1).lengthText());
  }

  @Test
  void withoutALongStraightItSaysSo() throws Exception {
    TestBoard sample = TestBoard.with(TestBoard.bus(line(10, 90, 10)));
    assertTrue(
        assertThrows(RefusedException.class, () -> match(sample))
            .getMessage()
            .contains("long enough for a meander that adds 4.32 mm"));
  }

  /** The least distance from wall to wall, from points every 20 µm along one of the guides. */
  private static double gap(List<Piece> one, List<Piece> other) {
    double least = Double.POSITIVE_INFINITY;
    for (Piece piece : one) {
      for (double station = 0; station < piece.shape().length(); station += 0.02) {
        for (Piece neighbour : other) {
          least = Math.min(least, Picker.distance(neighbour, piece.pose(station).point()) - 0.025);
        }
      }
    }
    return least;
  }
}
