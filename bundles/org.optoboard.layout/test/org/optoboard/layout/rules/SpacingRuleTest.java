package org.optoboard.layout.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

class SpacingRuleTest {
  private final SpacingRule rule = new SpacingRule();

  @ParameterizedTest
  @CsvSource({"0.1, 0", "0.099, 1", "0.04, 1", "0, 1"})
  void parallelGuidesAreMeasuredFromWallToWall(double pitch, int expected) {
    Boards board =
        new Boards().guide(0, 0, 0, g -> g.straight(10)).guide(2, pitch, 0, g -> g.straight(10));
    assertEquals(expected, board.check(rule).size());
  }

  @Test
  void aLongRunAroundACornerIsOneFinding() {
    Boards board =
        new Boards()
            .guide(0, 0, 0, g -> g.straight(5).arc(10.08, Boards.QUARTER).straight(5))
            .guide(0, 0.08, 0, g -> g.straight(5).arc(10, Boards.QUARTER).straight(5));
    assertEquals(
        List.of("w1 comes within 30 µm of w2; the least spacing is 50 µm"), board.messages(rule));
  }

  @Test
  void anArcThatPassesAStraightIsFoundAtItsApex() {
    Boards board =
        new Boards()
            .guide(-20, 0, 0, g -> g.straight(40))
            .guide(-10, 10.07, -90, g -> g.arc(10, Math.PI));
    List<Boards.Found> found = board.check(rule);
    assertEquals(1, found.size());
    assertEquals(0, found.get(0).place().distance(new Point(0, 0.035)), 1e-9);
    assertTrue(found.get(0).message().contains("within 20 µm"));
  }

  @Test
  void theWideEndOfATaperCounts() {
    Boards board =
        new Boards()
            .guide(0, 0, 0, g -> g.straight(5).taper(5, 0.15, false).taper(5, 0.05, false))
            .guide(-5, 0.14, 0, g -> g.straight(30));
    assertEquals(
        List.of("w1 comes within 40 µm of w2; the least spacing is 50 µm"), board.messages(rule));
  }

  @ParameterizedTest
  @CsvSource({"0.076, 0", "0.074, 1"})
  void anEndThatFacesAGuideIsMeasuredFromItsFace(double distance, int expected) {
    Boards board =
        new Boards().guide(0, 0, 0, g -> g.straight(10)).guide(5, distance, 90, g -> g.straight(5));
    assertEquals(expected, board.check(rule).size());
  }

  @ParameterizedTest
  @CsvSource({"90, 0", "90, 0.004", "45, 0.03", "12, 0.1", "2, 0", "2, -0.5", "170, 0.002"})
  void crossingsAreExemptWhereverTheirJointsLie(double degrees, double jointFromCrossing) {
    Pose start = new Pose(10, 0, Math.toRadians(degrees)).moved(-10, 0);
    Boards board =
        new Boards()
            .guide(0, 0, 0, g -> g.straight(10 + jointFromCrossing).straight(0.02).straight(10))
            .guide(start, g -> g.straight(10 - jointFromCrossing).straight(10));
    assertEquals(List.of(), board.messages(rule));
  }

  @Test
  void guidesThatCrossAreStillCheckedElsewhere() {
    Boards board =
        new Boards()
            .guide(0, 0, 0, g -> g.straight(50))
            .guide(0, -1, 0, g -> g.sBend(1.08, 10).straight(10));
    assertEquals(1, board.check(rule).size());
  }

  @Test
  void forksShortPartsAndOpticsOfOneGuideAreExempt() {
    Consumer<GuideBuilder> leaf = g -> g.straight(5);
    Consumer<GuideBuilder> twig = g -> g.straight(0.01).splitter(10, 0.25, 0.125, leaf, leaf);
    Boards board =
        new Boards()
            .guide(
                0,
                0,
                0,
                g ->
                    g.straight(1)
                        .straight(0.003)
                        .arc(10, 0.001)
                        .optic(Optic.Gap.of(0.02, Medium.AIR))
                        .straight(0.01)
                        .combiner(10, 0.25, true, leaf)
                        .splitter(10, 1, 0, twig, twig));
    assertEquals(List.of(), board.messages(rule));
  }

  @Test
  void theGuidesAfterASplitterAreChecked() {
    Consumer<GuideBuilder> leaf = g -> g.straight(5);
    Boards board = new Boards().guide(0, 0, 0, g -> g.splitter(10, 0.08, 0, leaf, leaf));
    assertEquals(
        List.of("w1 comes within 30 µm of itself; the least spacing is 50 µm"),
        board.messages(rule));
  }

  @Test
  void buttJointsAndOtherLayersAreExempt() {
    Boards board =
        new Boards().guide(0, 0, 0, g -> g.straight(5)).guide(5, 0.002, 0, g -> g.straight(5));
    board.builder.guide("below", Boards.BOTTOM, Pose.ORIGIN, Boards.WIDTH, g -> g.straight(10));
    assertEquals(List.of(), board.messages(rule));
  }

  /** The expected value is the distance between the cores' polygons, as JTS measures it. */
  @Test
  void agreesWithPolygonDistanceOnRandomGuidesThatDoNotCross() {
    Random random = new Random(7);
    int tooClose = 0;
    for (int trial = 0; trial < 600; trial++) {
      Boards board = new Boards();
      for (int guide = 0; guide < 2; guide++) {
        board.guide(
            random.nextDouble(),
            0.15 * guide,
            random.nextDouble(-3, 3),
            g -> g.straight(0.5).arc(10, random.nextDouble(-0.1, 0.1)).straight(0.5));
      }
      Layout layout = board.builder.build();
      double gap = cores(layout, "w1").distance(cores(layout, "w2"));
      if (gap > 0 && Math.abs(gap - 0.05) > 1e-3) {
        assertEquals(gap < 0.05, !board.check(rule).isEmpty(), "trial " + trial + ", gap " + gap);
        tooClose += gap < 0.05 ? 1 : 0;
      }
    }
    assertTrue(tooClose > 10, "only " + tooClose + " trials were too close");
  }

  private static Geometry cores(Layout layout, String guide) {
    GeometryFactory factory = new GeometryFactory();
    List<Geometry> cores = new ArrayList<>();
    for (Piece piece : layout.pieces()) {
      if (piece.site().guide().equals(guide)) {
        List<Point> ring = piece.outline(1e-5);
        ring.add(ring.get(0));
        cores.add(
            factory.createPolygon(
                ring.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new)));
      }
    }
    return factory.buildGeometry(cores);
  }
}
