package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.CLADDING;
import static org.optoboard.rays.Boards.CORE;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.assertRelative;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.grid;
import static org.optoboard.rays.Boards.layer;
import static org.optoboard.rays.Boards.link;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.loss;
import static org.optoboard.rays.Boards.oneRay;
import static org.optoboard.rays.Boards.transmission;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;
import org.optoboard.rays.walls.WallOptics;

/** Each loss mechanism against a closed form, with both solvers that have it. */
class WallPhysicsTest {
  private static final double K0 = 2 * Math.PI / WAVELENGTH;
  private static final double N1 = CORE.index();
  private static final double N2 = CLADDING.index();

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference", "multiport"})
  void theCoreAbsorbsAlongTheTruePath(String solver) {
    Layer lossy = Layer.of("top", Medium.of(1.56, 1.6, 0.05), CLADDING, WIDTH);
    LinkResult link =
        link(lossy, solver, g -> g.source("tx", oneRay(0.12)).straight(400).detector("rx"));
    double tolerance = solver.equals("multiport") ? 1e-4 : 1e-12;
    assertRelative(0.05 * 400 / Math.cos(0.12), figure(link, "lossDb"), tolerance, "loss");
    double delay = 400 / Math.cos(0.12) * 1.6 / Medium.LIGHT_SPEED;
    assertRelative(delay, figure(link, "meanDelayPs"), tolerance, "delay");
    assertEquals(1 - transmission(link), loss(link, Loss.MATERIAL), 1e-12);
  }

  /** Fresnel's sine and tangent laws, three times over. */
  @ParameterizedTest
  @CsvSource({"analytic, S", "analytic, P", "analytic, MEAN", "reference, S", "reference, P"})
  void partialReflectionKeepsFresnelsShare(String solver, Walls.Polarisation polarisation) {
    double grazing = Math.toRadians(10);
    double incident = Math.PI / 2 - grazing;
    double refracted = Math.asin(N1 / N2 * Math.sin(incident));
    double s = Math.pow(Math.sin(incident - refracted) / Math.sin(incident + refracted), 2);
    double p = Math.pow(Math.tan(incident - refracted) / Math.tan(incident + refracted), 2);
    double each =
        polarisation == Walls.Polarisation.S
            ? s
            : polarisation == Walls.Polarisation.P ? p : (s + p) / 2;
    Layer layer = layer(new Walls(true, false, false, false, polarisation, Walls.Roughness.NONE));
    double length = 3 * WIDTH / Math.tan(grazing);
    LinkResult link =
        link(layer, solver, g -> g.source("tx", oneRay(grazing)).straight(length).detector("rx"));
    assertRelative(Math.pow(each, 3), transmission(link), 1e-9, "transmission");
  }

  /** A slab mode loses α·n₂/N times its share in the cladding; the ray lacks only W/(W + 2d). */
  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference"})
  void aLossyCladdingTakesTheEvanescentFieldsShare(String solver) {
    Medium cladding = Medium.of(N2, N2, 0.1);
    Walls walls = new Walls(false, true, false, false, Walls.Polarisation.S, Walls.Roughness.NONE);
    double angle = 0.13;
    double length = 1000 * WIDTH / Math.tan(angle);
    LinkResult link =
        link(
            new Layer("top", CORE, cladding, WIDTH, 0, walls, null),
            solver,
            g -> g.source("tx", oneRay(angle)).straight(length).detector("rx"));
    double across = K0 * N1 * Math.sin(angle);
    double decay = Math.sqrt(Math.pow(K0 * 0.25, 2) - across * across);
    double share = 2 / decay * Math.pow(across / (K0 * 0.25), 2) / WIDTH;
    double expected = 0.1 * length * share * N2 / (N1 * Math.cos(angle));
    assertRelative(expected, figure(link, "lossDb"), 1e-4, "loss");
    assertEquals(1 - transmission(link), loss(link, Loss.MATERIAL), 1e-12);
  }

  /** Indices 1.56 and 1.53, R = 5 mm and 79.25° from the normal give 5.7e-4 for each reflection. */
  @Test
  void tunnellingMatchesTheWorkedExample() {
    WallOptics walls = new WallOptics(tunnelling(Walls.Polarisation.S), WAVELENGTH);
    assertEquals(5.7e-4, 1 - walls.tunnelling(Math.cos(Math.toRadians(79.25)), 1, 5), 0.1e-4);
  }

  /** Stübbe 2009, (2.97), with |Ai(0)| = 0.35503; and the WKB limit far from the critical angle. */
  @Test
  void tunnellingHasTheRightLimits() {
    Layer layer = tunnelling(Walls.Polarisation.S);
    WallOptics walls = new WallOptics(layer, WAVELENGTH);
    double critical = layer.acceptance();
    double scale = Math.cbrt(2 * (1 - critical * critical) / (K0 * 1.56 * 5));
    double atCritical = scale / (Math.PI * critical * 0.3550280539 * 0.3550280539);
    assertRelative(atCritical, 1 - walls.tunnelling(critical, 1, 5), 1e-6, "critical angle");
    double sine = 0.18;
    double margin = critical * critical - sine * sine;
    double barrier = 2.0 / 3 * K0 * 1.56 * 5 * Math.pow(margin, 1.5) / (1 - sine * sine);
    double wkb = 4 * sine * Math.sqrt(margin) / (critical * critical) * Math.exp(-barrier);
    assertRelative(wkb, 1 - walls.tunnelling(sine, 1, 5), 0.03, "WKB");
  }

  /** A whispering ray from the outer wall advances twice its angle with each reflection. */
  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference"})
  void tunnellingActsAtEachOuterReflection(String solver) {
    Layer layer = tunnelling(Walls.Polarisation.S);
    double angle = Math.toRadians(90 - 79.25);
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "w",
                layer,
                Pose.ORIGIN,
                0.2,
                g -> g.source("tx", oneRay(angle), 0.1, 0).arc(4.9, -15 * angle).detector("rx"))
            .build();
    assertEquals(7 * 5.7e-4, loss(links(layout, solver).get(0), Loss.BENDS), 7 * 0.1e-4);
  }

  /** The group index of the slab's mode, from its eigenvalue equation at two wavelengths. */
  @ParameterizedTest
  @CsvSource({"analytic, S, 10", "analytic, S, 38", "analytic, P, 38", "reference, P, 25"})
  void theGoosHaenchenShiftGivesTheModesGroupDelay(
      String solver, Walls.Polarisation polarisation, int order) {
    double contrast = polarisation == Walls.Polarisation.S ? 1 : N1 * N1 / (N2 * N2);
    double groupIndex =
        (beta(K0 * 1.00001, order, contrast) - beta(K0 * 0.99999, order, contrast)) / (2e-5 * K0);
    double angle = Math.acos(beta(K0, order, contrast) / (K0 * N1));
    double length = 500 * WIDTH / Math.tan(angle);
    Layer layer = layer(new Walls(false, false, false, true, polarisation, Walls.Roughness.NONE));
    LinkResult link =
        link(layer, solver, g -> g.source("tx", oneRay(angle)).straight(length).detector("rx"));
    double delay = figure(link, "meanDelayPs") * Medium.LIGHT_SPEED / length;
    assertEquals(groupIndex, delay, 1e-8);
    assertTrue(N1 / Math.cos(angle) - groupIndex > 1e-5, "the shift is not negligible here");
  }

  @Test
  void roughnessLossGrowsWithTheSquareOfItsHeight() {
    double single = roughLoss(CLADDING, new Walls.Roughness(2e-5, 2e-4, 2e-4, 1), 0.08, 400);
    double twice = roughLoss(CLADDING, new Walls.Roughness(4e-5, 2e-4, 2e-4, 2), 0.08, 400);
    assertEquals(4, twice / single, 0.15);
  }

  /**
   * Payne and Lacey's closed form for a slab with exponentially correlated walls. They let the
   * light radiate into the cladding alone, which holds for weak guiding and wide angles. Their mode
   * is wider than the core by the factor (1 + w)/w, which a ray without the Goos-Hänchen shift is
   * not.
   */
  @Test
  void roughnessMatchesPayneAndLacey() {
    double aperture = 0.04;
    double outer = Math.sqrt(N1 * N1 - aperture * aperture);
    double angle = 0.02;
    double rms = 8e-5;
    double correlation = 2e-5;
    double half = WIDTH / 2;
    double u = K0 * half * N1 * Math.sin(angle);
    double v = K0 * half * aperture;
    double w = Math.sqrt(v * v - u * u);
    double x = w * correlation / half;
    double gamma = outer * v * Math.sqrt(2) / (w * aperture);
    double root = Math.sqrt(Math.pow(1 + x * x, 2) + 2 * x * x * gamma * gamma);
    double f = x * Math.sqrt(1 - x * x + root) / root;
    double g = u * u * v * v / (1 + w);
    double expected =
        rms * rms * g * f / (Math.sqrt(2) * K0 * Math.pow(half, 4) * N1) * (1 + w) / w;
    Walls.Roughness roughness = new Walls.Roughness(rms, correlation, 1e3, 3);
    assertRelative(expected, roughLoss(Medium.of(outer), roughness, angle, 30_000), 0.05, "1/mm");
  }

  /** The loss per millimetre of many rays that all lie in the plane at one angle. */
  private static double roughLoss(
      Medium cladding, Walls.Roughness rough, double angle, double length) {
    Walls walls = new Walls(false, false, false, false, Walls.Polarisation.S, rough);
    LinkResult link =
        link(
            new Layer("top", CORE, cladding, WIDTH, 0, walls, null),
            "analytic",
            g ->
                g.source("tx", grid(1e-6, 400, 500))
                    .optic(new Optic.Gap(0, CORE, 0, 0, angle, 0))
                    .straight(length)
                    .detector("rx"));
    assertEquals(1 - transmission(link), loss(link, Loss.ROUGHNESS), 1e-9);
    return -Math.log(transmission(link)) / length;
  }

  private static double beta(double k, int order, double contrast) {
    double limit = k * Math.sqrt(N1 * N1 - N2 * N2);
    double across =
        new BrentSolver(1e-15, 1e-13)
            .solve(
                200,
                u ->
                    u * WIDTH
                        - order * Math.PI
                        - 2 * Math.atan2(contrast * Math.sqrt(limit * limit - u * u), u),
                0,
                limit);
    return Math.sqrt(k * k * N1 * N1 - across * across);
  }

  private static Layer tunnelling(Walls.Polarisation polarisation) {
    Walls walls = new Walls(false, false, true, false, polarisation, Walls.Roughness.NONE);
    return new Layer("top", CORE, Medium.of(1.53), WIDTH, 0, walls, null);
  }
}
