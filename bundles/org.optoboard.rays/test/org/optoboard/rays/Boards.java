package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;
import org.optoboard.rays.analytic.AnalyticSolver;
import org.optoboard.rays.multiport.MultiportSolver;
import org.optoboard.rays.reference.ReferenceSolver;
import org.optoboard.signal.FarFieldAnalysis;
import org.optoboard.signal.LossAnalysis;
import org.optoboard.signal.NearFieldAnalysis;
import org.optoboard.signal.TransientAnalysis;

/** Small boards and a simulator for the tests. */
final class Boards {
  static final double WAVELENGTH = 850e-6;
  static final double WIDTH = 0.07;
  static final Medium CORE = Medium.of(1.56);
  static final Medium CLADDING = Medium.of(Math.sqrt(1.56 * 1.56 - 0.25 * 0.25));
  static final Layer LAYER = Layer.of("top", CORE, CLADDING, WIDTH);
  static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private Boards() {}

  static Simulator simulator() {
    return new Simulator(
        new Catalogue<>(
            "solver",
            List.of(
                Extension.of("analytic", new AnalyticSolver()),
                Extension.of("reference", new ReferenceSolver()),
                Extension.of("multiport", new MultiportSolver()))),
        new Catalogue<>(
            "analysis",
            List.of(
                Extension.of("transient", new TransientAnalysis()),
                Extension.of("near-field", new NearFieldAnalysis()),
                Extension.of("far-field", new FarFieldAnalysis()),
                Extension.of("losses", new LossAnalysis()))));
  }

  static Request request(String solver) {
    return simulator()
        .request()
        .withSolver(solver, solver.equals("multiport") ? Map.of("library", "none") : Map.of());
  }

  static Simulation simulate(Layout layout, Request request) {
    try {
      return simulator().simulate(layout, request, Progress.NONE);
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  static List<LinkResult> links(Layout layout, String solver) {
    return simulate(layout, request(solver)).links();
  }

  /** The one link of a board with one guide. */
  static LinkResult link(Layer layer, String solver, Consumer<GuideBuilder> parts) {
    List<LinkResult> links = links(layout(layer, parts), solver);
    assertEquals(1, links.size());
    assertBalanced(links.get(0));
    return links.get(0);
  }

  static LinkResult link(Consumer<GuideBuilder> parts) {
    return link(LAYER, "analytic", parts);
  }

  static Layout layout(Layer layer, Consumer<GuideBuilder> parts) {
    return new LayoutBuilder(WAVELENGTH).guide("w", layer, Pose.ORIGIN, WIDTH, parts).build();
  }

  static Layer layer(Walls walls) {
    return new Layer("top", CORE, CLADDING, WIDTH, 0, walls, null);
  }

  static Launch grid(double degrees, int rings, int spokes) {
    return new Launch.Grid(Launch.GridPattern.RECT, Math.toRadians(degrees), 0, rings, spokes);
  }

  /** A single ray in the plane of the layer, at an angle to the right. */
  static Launch oneRay(double angle) {
    return new Launch.Grid(Launch.GridPattern.RECT, 2 * angle, 0, 1, 1);
  }

  static double figure(LinkResult link, String key) {
    return link.figure(key).orElseThrow();
  }

  static double transmission(LinkResult link) {
    return link.budget().transmission();
  }

  static double loss(LinkResult link, Loss cause) {
    return link.budget().losses().get(cause);
  }

  static void assertBalanced(LinkResult link) {
    double lost = link.budget().losses().values().stream().mapToDouble(Double::doubleValue).sum();
    assertEquals(1, transmission(link) + lost, 1e-9, "power balance");
  }

  static void assertRelative(double expected, double actual, double tolerance, String what) {
    assertEquals(expected, actual, Math.abs(expected) * tolerance, what);
  }

  /** The same links, to within rounding. */
  static void assertSameLinks(List<LinkResult> expected, List<LinkResult> actual) {
    assertSameLinks(expected, actual, 1, 1e-8);
  }

  /**
   * The same links, but for what some rays could change by going another way.
   *
   * @param hand −1 if one board is the mirror image of the other
   * @param astray the share of the emitted power in those rays
   */
  static void assertSameLinks(
      List<LinkResult> expected, List<LinkResult> actual, int hand, double astray) {
    assertEquals(names(expected), names(actual));
    for (int i = 0; i < expected.size(); i++) {
      LinkResult a = expected.get(i);
      LinkResult b = actual.get(i);
      assertBalanced(a);
      assertBalanced(b);
      assertEquals(transmission(a), transmission(b), astray, "transmission");
      double share = astray / transmission(a);
      assertRelative(figure(a, "meanDelayPs"), figure(b, "meanDelayPs"), 0.02 * share, "delay");
      assertRelative(figure(a, "farFieldRmsDeg"), figure(b, "farFieldRmsDeg"), share, "far field");
      assertEquals(figure(a, "nearFieldLeftUm"), hand * figure(b, "nearFieldLeftUm"), 70 * share);
      assertEquals(figure(a, "nearFieldUpUm"), figure(b, "nearFieldUpUm"), 70 * share);
    }
  }

  private static List<String> names(List<LinkResult> links) {
    return links.stream().map(link -> link.source().id() + ">" + link.detector().id()).toList();
  }
}
