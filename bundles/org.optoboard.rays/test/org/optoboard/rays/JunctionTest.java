package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.CLADDING;
import static org.optoboard.rays.Boards.CORE;
import static org.optoboard.rays.Boards.LAYER;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.assertBalanced;
import static org.optoboard.rays.Boards.assertSameLinks;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.grid;
import static org.optoboard.rays.Boards.layout;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.loss;
import static org.optoboard.rays.Boards.request;
import static org.optoboard.rays.Boards.simulate;
import static org.optoboard.rays.Boards.transmission;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.CrossingLaw;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** Places where cores meet. */
class JunctionTest {
  private static final Launch FULL =
      new Launch.Area(WIDTH, WIDTH, Math.toRadians(9), true, 1 << 19);

  /** A ray that enters an opening of length b at slope t drifts into it with probability b·t/W. */
  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference"})
  void rightAngleCrossingLosesTheRaysThatDriftIntoIt(String solver) {
    LinkResult link = links(crossed(LAYER, Math.PI / 2), solver).get(0);
    double edge = Math.toRadians(9);
    double meanSlope =
        (2 / Math.PI) * (edge - Math.sin(edge) * Math.cos(edge)) / Math.pow(Math.sin(edge), 2);
    assertEquals(meanSlope, loss(link, Loss.CROSSINGS), 0.001);
    assertEquals(1 - loss(link, Loss.CROSSINGS), transmission(link), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference", "multiport"})
  void measuredLawReplacesTracing(String solver) {
    Layer measured =
        new Layer("top", CORE, CLADDING, WIDTH, 0, Walls.IDEAL, new CrossingLaw(1.0779, -0.873));
    List<LinkResult> links = links(crossed(measured, Math.toRadians(168)), solver);
    assertEquals(1, links.size());
    assertEquals(1.0779 * Math.pow(12, -0.873), figure(links.get(0), "lossDb"), 1e-9);
    assertBalanced(links.get(0));
  }

  @Test
  void lightRunsBackwardsInAGuideThatIsDrawnTheOtherWay() {
    List<LinkResult> along = links(crossed(LAYER, Math.toRadians(12)), "analytic");
    List<LinkResult> against = links(crossed(LAYER, Math.toRadians(192)), "analytic");
    assertEquals(2, along.size());
    assertSameLinks(along.subList(0, 1), against);
    assertEquals(loss(along.get(0), Loss.CROSSINGS), loss(against.get(0), Loss.CROSSINGS), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference"})
  void guidesThatMeetEndToEndAreOneCore(String solver) {
    Layout joined =
        new LayoutBuilder(WAVELENGTH)
            .guide("a", LAYER, Pose.ORIGIN, WIDTH, g -> g.source("tx", grid(9, 30, 60)).straight(7))
            .guide("b", LAYER, new Pose(7, 0, 0), WIDTH, g -> g.arc(8, 1).detector("rx"))
            .build();
    Layout whole =
        layout(LAYER, g -> g.source("tx", grid(9, 30, 60)).straight(7).arc(8, 1).detector("rx"));
    assertSameLinks(links(whole, solver), links(joined, solver));
    assertEquals(15, figure(links(joined, solver).get(0), "lengthMm"), 1e-6);
  }

  @Test
  void aWidthStepPassesTheShareOfItsFace() {
    Layout stepped =
        new LayoutBuilder(WAVELENGTH)
            .guide("a", LAYER, Pose.ORIGIN, WIDTH, g -> g.source("tx", FULL).straight(7))
            .guide("b", LAYER, new Pose(7, 0, 0), 0.042, g -> g.straight(5).detector("rx"))
            .build();
    LinkResult link = links(stepped, "analytic").get(0);
    assertEquals(0.6, transmission(link), 0.003);
    assertEquals(0.4, loss(link, Loss.COUPLING), 0.003);
  }

  @Test
  void aCombinerTreatsBothInputsAlike() {
    List<LinkResult> links =
        links(
            layout(
                LAYER,
                g ->
                    g.source("a", FULL)
                        .straight(3)
                        .combiner(15, 0.25, true, feed -> feed.source("b", FULL).straight(3))
                        .straight(10)
                        .detector("rx")),
            "analytic");
    assertEquals(2, links.size());
    assertEquals(transmission(links.get(0)), transmission(links.get(1)), 1e-9);
    assertEquals(new Point(0, 0.25).distance(links.get(1).source().site().pose().point()), 0, 1e-9);
    assertEquals(1 - transmission(links.get(0)), loss(links.get(0), Loss.SPLITTING), 1e-9);
  }

  @Test
  void anAsymmetricSplitterFavoursItsStraightArm() {
    Consumer<GuideBuilder> parts =
        g ->
            g.source("tx", FULL)
                .straight(5)
                .splitter(10, 0.25, 0.125, l -> l.detector("bent"), r -> r.detector("straight"));
    List<LinkResult> links = links(layout(LAYER, parts), "analytic");
    assertTrue(transmission(links.get(1)) > transmission(links.get(0)));
    assertEquals(links.get(0).detector().site().pose().x(), figure(links.get(1), "lengthMm"), 1e-3);
  }

  /** The source sits in a corner, and its diagonal rays meet the far corner exactly on a joint. */
  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference", "multiport"})
  void raysAimedAtCornersAndJointsKeepTheBalance(String solver) {
    double angle = Math.toRadians(5);
    double toCorner = WIDTH / (Math.tan(angle) * Math.sqrt(0.5));
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "w",
                LAYER,
                Pose.ORIGIN,
                WIDTH,
                g ->
                    g.source("tx", grid(10, 1, 4), WIDTH / 2, WIDTH / 2)
                        .straight(toCorner)
                        .straight(toCorner)
                        .splitter(10, 0.25, 0, l -> l.detector("l"), r -> r.detector("r")))
            .guide("x", LAYER, new Pose(toCorner + 0.02, -1, Math.PI / 2), 0.04, g -> g.straight(2))
            .build();
    SourceResult result = simulate(layout, request(solver)).sources().get(0);
    double detected = result.links().stream().mapToDouble(Boards::transmission).sum();
    double lost = result.lit().stream().mapToDouble(SourceResult.Lit::lost).sum();
    assertEquals(1, detected + lost, 1e-9);
  }

  @Test
  void aDetectorInsideAnotherGuideTakesItsLight() {
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "a",
                LAYER,
                Pose.ORIGIN,
                WIDTH,
                g -> g.source("tx", FULL).straight(9).detector("end"))
            .guide("b", LAYER, new Pose(2, 0, 0), WIDTH, g -> g.straight(3).detector("inside"))
            .build();
    List<LinkResult> links = links(layout, "analytic");
    assertEquals(List.of("inside"), links.stream().map(link -> link.detector().id()).toList());
    assertEquals(1, transmission(links.get(0)), 1e-9);
  }

  private static Layout crossed(Layer layer, double angle) {
    Pose start = new Pose(10, 0, angle).moved(-5, 0);
    return new LayoutBuilder(WAVELENGTH)
        .guide(
            "a", layer, Pose.ORIGIN, WIDTH, g -> g.source("tx", FULL).straight(20).detector("rx"))
        .guide("b", layer, start, WIDTH, g -> g.straight(10).detector("other"))
        .build();
  }
}
