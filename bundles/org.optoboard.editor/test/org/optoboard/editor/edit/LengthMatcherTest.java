package org.optoboard.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.editor.edit.Bench.assertPose;
import static org.optoboard.editor.edit.Bench.line;
import static org.optoboard.editor.edit.Bench.waveguide;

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
  private static void match(Bench bench) throws RefusedException {
    bench.edit(
        () -> new LengthMatcher(bench.scene, 0.01).match(List.copyOf(bench.layer.getTracks())));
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
    Bench bench = Bench.with(Bench.bus(line(30) + corner + line(110)));
    Pose end = bench.output(0).pose();
    match(bench);
    Map<String, List<Piece>> channels =
        bench.scene.layout().pieces().stream()
            .collect(Collectors.groupingBy(piece -> piece.site().guide()));
    DoubleSummaryStatistics lengths =
        channels.values().stream()
            .mapToDouble(
                pieces -> pieces.stream().mapToDouble(piece -> piece.shape().length()).sum())
            .summaryStatistics();
    assertEquals(12, lengths.getCount());
    assertEquals(lengths.getMin(), lengths.getMax(), 0.01);
    assertPose(end, bench.output(0).pose());
    bench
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
    Bench bench =
        Bench.with(
            waveguide("long", 0, 100, 0, line(10, 90, 10))
                + waveguide("short", 0, 0, 0, line(35))
                + waveguide("wall", 0, 1, 0, line(35.708)));
    match(bench);
    assertEquals("35.708 mm", bench.placed(1).lengthText());
    assertTrue(bench.placed(1).bounds().maxY() < 0.1);
  }

  @Test
  void matchingAgainReplacesTheMeander() throws Exception {
    Bench bench =
        Bench.with(
            waveguide("long", 0, 100, 0, line(101)) + waveguide("short", 0, 0, 0, line(100)));
    match(bench);
    bench.edit(() -> bench.track(0).getParts().add(Parts.straight(3)));
    match(bench);
    assertEquals("straight meander straight", bench.tags(1));
    assertEquals("104.000 mm", bench.placed(1).lengthText());
  }

  @Test
  void withoutALongStraightItSaysSo() throws Exception {
    Bench bench = Bench.with(Bench.bus(line(10, 90, 10)));
    assertTrue(
        assertThrows(RefusedException.class, () -> match(bench))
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
