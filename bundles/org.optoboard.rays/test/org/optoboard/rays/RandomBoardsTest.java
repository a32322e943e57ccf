package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.assertBalanced;
import static org.optoboard.rays.Boards.assertSameLinks;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.transmission;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.LinkResult;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** Properties that hold on any board. */
class RandomBoardsTest {
  private static final Walls REAL =
      new Walls(true, true, true, true, Walls.Polarisation.MEAN, Walls.Roughness.NONE);
  private static final Walls ROUGH =
      new Walls(
          false, true, true, true, Walls.Polarisation.P, new Walls.Roughness(8e-5, 0.02, 0.01, 7));

  /**
   * Each part stretches a rounding error some hundred times, so behind many parts a rare ray ends
   * up elsewhere when its start moves by 1e-14 mm.
   */
  private static final double ONE_RAY = 1.0 / 1500;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("boards", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void analyticAndReferenceAgree(int seed) {
    for (Walls walls : List.of(Walls.IDEAL, REAL, ROUGH)) {
      Layout layout = RandomBoard.of(seed, walls, Pose.ORIGIN, 1);
      assertSameLinks(bright(layout, "reference"), bright(layout, "analytic"), 1, ONE_RAY);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movingTurningAndMirroringChangeNothing(int seed) {
    Walls walls = seed % 2 == 0 ? Walls.IDEAL : REAL;
    Pose far = new Pose(500, -123, Math.toRadians(37));
    List<LinkResult> original = bright(RandomBoard.of(seed, walls, Pose.ORIGIN, 1), "analytic");
    assertSameLinks(original, bright(RandomBoard.of(seed, walls, far, 1), "analytic"), 1, ONE_RAY);
    assertSameLinks(
        original, bright(RandomBoard.of(seed, walls, far, -1), "analytic"), -1, ONE_RAY);
  }

  @Test
  void nearlyAllLinksAgreeToRounding() {
    int links = 0;
    int exact = 0;
    for (int seed : seeds().toArray()) {
      Layout layout = RandomBoard.of(seed, ROUGH, Pose.ORIGIN, 1);
      Iterator<LinkResult> reference = bright(layout, "reference").iterator();
      for (LinkResult link : bright(layout, "analytic")) {
        LinkResult other = reference.next();
        double delay = figure(link, "meanDelayPs") / figure(other, "meanDelayPs") - 1;
        exact +=
            Math.abs(transmission(link) - transmission(other)) + Math.abs(delay) < 1e-9 ? 1 : 0;
        links++;
      }
    }
    assertTrue(exact > 0.9 * links, exact + " of " + links);
  }

  /**
   * Rounding to ports shifts a ray's phase a little in every cell. That shows only where a bright,
   * narrow bundle from a point source just meets or just misses an opening.
   */
  @Test
  void multiportBalancesAndStaysNear() {
    double[] deviations =
        seeds().mapToDouble(RandomBoardsTest::multiportDeviation).sorted().toArray();
    assertTrue(deviations[deviations.length * 95 / 100 - 1] < 0.01, Arrays.toString(deviations));
    assertTrue(deviations[deviations.length - 1] < 0.02, Arrays.toString(deviations));
  }

  private static double multiportDeviation(int seed) {
    Layout layout = RandomBoard.fine(seed);
    Map<String, Double> differences = new HashMap<>();
    links(layout, "analytic").forEach(l -> differences.put(l.detector().id(), transmission(l)));
    for (LinkResult link : links(layout, "multiport")) {
      assertBalanced(link);
      differences.merge(link.detector().id(), -transmission(link), Double::sum);
    }
    return differences.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  @Test
  void theBoardsHaveLinksAndCrosstalk() {
    List<LinkResult> links =
        seeds()
            .boxed()
            .flatMap(
                s -> bright(RandomBoard.of(s, Walls.IDEAL, Pose.ORIGIN, 1), "analytic").stream())
            .toList();
    assertTrue(links.size() > 40);
    assertTrue(
        links.stream().filter(l -> !l.detector().site().guide().equals("main")).count() > 10);
  }

  /** Rays near the cut-off for faint light may be dropped at different places. */
  private static List<LinkResult> bright(Layout layout, String solver) {
    return links(layout, solver).stream()
        .filter(link -> transmission(link) > 1e-9)
        .sorted(Comparator.comparing(link -> link.detector().id()))
        .toList();
  }
}
