package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.CLADDING;
import static org.optoboard.rays.Boards.CORE;
import static org.optoboard.rays.Boards.LAYER;
import static org.optoboard.rays.Boards.UNBOUNDED;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.assertRelative;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.grid;
import static org.optoboard.rays.Boards.layout;
import static org.optoboard.rays.Boards.link;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.loss;
import static org.optoboard.rays.Boards.oneRay;
import static org.optoboard.rays.Boards.request;
import static org.optoboard.rays.Boards.simulate;
import static org.optoboard.rays.Boards.transmission;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.SourceResult;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;

/** Each coupling part against a closed form. */
class CouplingTest {
  private static final Optic FACET = Optic.Gap.of(0, Medium.AIR);
  private static final Launch BEAM = new Launch.Area(WIDTH, WIDTH, 1e-9, false, 65536);
  private static final double NORMAL = 1 - Math.pow(0.56 / 2.56, 2);

  @Test
  void aFacetRefractsAndReflects() {
    double outside = 0.2;
    double inside = Math.asin(Math.sin(outside) / 1.56);
    LinkResult link =
        link(g -> g.source("tx", oneRay(outside)).optic(FACET).straight(1).detector("rx"));
    double s = Math.pow(Math.sin(outside - inside) / Math.sin(outside + inside), 2);
    double p = Math.pow(Math.tan(outside - inside) / Math.tan(outside + inside), 2);
    assertEquals(1 - (s + p) / 2, transmission(link), 1e-12);
    assertRelative(Math.toDegrees(inside), figure(link, "farFieldRmsDeg"), 1e-7, "Snell");
  }

  @Test
  void aFacetReflectsSteepRaysTotally() {
    Layout layout =
        layout(LAYER, g -> g.source("tx", oneRay(0.8)).straight(0.01).optic(FACET).detector("rx"));
    assertEquals(List.of(), links(layout, "analytic"));
  }

  @Test
  void anAirGapCostsTwoFacetsAndItsDelay() {
    LinkResult link =
        link(
            g ->
                g.source("tx", BEAM)
                    .straight(1)
                    .optic(Optic.Gap.of(0.3, Medium.AIR))
                    .straight(1)
                    .detector("rx"));
    assertEquals(NORMAL * NORMAL, transmission(link), 1e-9);
    assertEquals((2 * 1.56 + 0.3) / Medium.LIGHT_SPEED, figure(link, "meanDelayPs"), 1e-9);
    assertEquals(2.3, figure(link, "lengthMm"), 1e-12);
  }

  @Test
  void anOffsetPassesTheOverlapOfTheFaces() {
    Optic offset = new Optic.Gap(0, CORE, 0.014, -0.035, 0, 0);
    LinkResult link = link(g -> g.source("tx", BEAM).optic(offset).straight(1).detector("rx"));
    assertEquals(0.8 * 0.5, transmission(link), 2e-4);
    assertEquals(-7, figure(link, "nearFieldLeftUm"), 0.01);
    assertEquals(17.5, figure(link, "nearFieldUpUm"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0, true", "0, -0.15, true", "0.17, 0, false", "0, 0.17, false"})
  void aTiltIsGuidedUpToTheCriticalAngle(double left, double up, boolean guided) {
    Optic tilt = new Optic.Gap(0, CORE, 0, 0, left, up);
    List<LinkResult> links =
        links(
            layout(LAYER, g -> g.source("tx", oneRay(1e-9)).optic(tilt).straight(9).detector("rx")),
            "analytic");
    assertEquals(guided ? 1 : 0, links.size());
    links.forEach(l -> assertEquals(Math.toDegrees(0.15), figure(l, "farFieldRmsDeg"), 1e-6));
  }

  /** The thick lens's back focal distance; a thin beam is focused far below its own size. */
  @Test
  void aLensFocusesAtItsFocalDistance() {
    double n = 1.5;
    double thickness = 0.4;
    double power = (n - 1) * (1 + 0.5 - (n - 1) * thickness * 0.5 / n);
    double back = (1 - (n - 1) * thickness / n) / power;
    Optic lens = new Optic.Lens(thickness, Medium.of(n), 0.5, 1, 0.5);
    LinkResult link =
        link(
            g ->
                g.source("tx", BEAM)
                    .optic(lens)
                    .optic(Optic.Gap.of(back, Medium.AIR))
                    .detector("rx", 4e-4, 2));
    assertEquals(0.96 * 0.96, transmission(link), 1e-5);
  }

  @Test
  void aLensStopsWhatMissesItsAperture() {
    Optic window = new Optic.Lens(0.1, Medium.of(1.5), 0.05, 0, 0);
    LinkResult link = link(g -> g.source("tx", BEAM).optic(window).detector("rx"));
    assertEquals(0.96 * 0.96 * Math.PI / 4 * Math.pow(0.05 / WIDTH, 2), transmission(link), 1e-3);
  }

  /** Unfolded, a flat mirror is free flight over the core's height, with the image turned over. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFlatMirrorFoldsTheAxis(boolean above) {
    LinkResult link =
        link(
            g ->
                g.source("tx", oneRay(0.1), 0.01, 0.02)
                    .straight(0.1)
                    .mirror(above, UNBOUNDED, 0.9, UNBOUNDED)
                    .detector("rx"));
    assertEquals(0.9, transmission(link), 1e-12);
    assertEquals(10 - 170 * Math.tan(0.1), figure(link, "nearFieldLeftUm"), 1e-9);
    assertEquals(-20, figure(link, "nearFieldUpUm"), 1e-9);
    assertEquals(
        0.17 * 1.56 / Math.cos(0.1) / Medium.LIGHT_SPEED, figure(link, "meanDelayPs"), 1e-9);
  }

  @Test
  void aMirrorStopsWhatMissesItsAperture() {
    LinkResult link =
        link(
            g ->
                g.source("tx", BEAM)
                    .mirror(true, UNBOUNDED, 1, WIDTH / 2)
                    .straight(1)
                    .detector("rx"));
    assertEquals(0.25, transmission(link), 1e-3);
  }

  /** From one focus to the other, every ray takes the same time and hits the same point. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void paraboloidsCollimateAndFocus(boolean above) {
    Optic toFocus = Optic.Gap.of(0.1 - WIDTH / 2, CORE);
    LinkResult link =
        link(
            g ->
                g.source("tx", grid(14, 20, 36))
                    .optic(toFocus)
                    .mirror(above, 0.1, 1, UNBOUNDED)
                    .straight(50)
                    .mirror(above, 0.1, 1, UNBOUNDED)
                    .optic(toFocus)
                    .detector("rx", 1e-9, 2));
    assertEquals(1, transmission(link), 1e-12);
    assertEquals((50.2 + WIDTH) * 1.56 / Medium.LIGHT_SPEED, figure(link, "meanDelayPs"), 1e-8);
    assertTrue(link.figure("bandwidthGHz").isEmpty());
  }

  /** A periscope keeps the image upright; turned by a right angle, it turns the image too. */
  @ParameterizedTest
  @CsvSource({"0.2, 0, 10, 20", "-0.2, 0, 10, 20", "0.2, 90, -20, 10", "-0.2, 90, 20, -10"})
  void aViaLeadsIntoAnotherLayer(double z, double turn, double left, double up) {
    Layer other = new Layer("other", CORE, CLADDING, WIDTH, z, Walls.IDEAL, null);
    LinkResult link =
        link(
            g ->
                g.source("tx", oneRay(1e-12), 0.01, 0.02)
                    .straight(1)
                    .via(other, Math.toRadians(turn), 0.9)
                    .straight(1)
                    .detector("rx"));
    double n2 = CLADDING.index();
    double boundary = 1 - Math.pow((1.56 - n2) / (1.56 + n2), 2);
    assertEquals(0.81 * boundary * boundary, transmission(link), 1e-12);
    double path = (2 + 2 * WIDTH) * 1.56 + (0.2 - WIDTH) * n2;
    assertEquals(path / Medium.LIGHT_SPEED, figure(link, "meanDelayPs"), 1e-9);
    assertEquals("other", link.detector().site().layer().id());
    assertEquals(left, figure(link, "nearFieldLeftUm"), 1e-6);
    assertEquals(up, figure(link, "nearFieldUpUm"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference", "multiport"})
  void aConnectorTakesItsLoss(String solver) {
    Optic connector = new Optic.Attenuator(0.7);
    LinkResult link =
        link(
            LAYER,
            solver,
            g ->
                g.source("tx", grid(8, 9, 12))
                    .straight(5)
                    .optic(connector)
                    .straight(5)
                    .detector("rx"));
    assertEquals(0.7, figure(link, "lossDb"), 1e-9);
    assertEquals(1 - transmission(link), loss(link, Loss.COUPLING), 1e-12);
  }

  @Test
  void aDetectorTakesItsDiscAndItsCone() {
    Launch lambertian = new Launch.Area(WIDTH, WIDTH, 0.15, true, 65536);
    LinkResult link = link(g -> g.source("tx", lambertian).straight(3).detector("rx", WIDTH, 0.1));
    double cone = Math.pow(Math.sin(0.1) / Math.sin(0.15), 2);
    assertEquals(Math.PI / 4 * cone, transmission(link), 0.003);
  }

  @Test
  void aMissingPlugInRefusesOnlyItsOwnSource() {
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "a",
                LAYER,
                Pose.ORIGIN,
                WIDTH,
                g ->
                    g.source("one", BEAM)
                        .straight(1)
                        .optic(new Optic.Missing("acme.prism"))
                        .detector("x"))
            .guide(
                "b",
                LAYER,
                new Pose(0, 1, 0),
                WIDTH,
                g -> g.source("two", BEAM).straight(1).detector("y"))
            .build();
    List<SourceResult> sources = simulate(layout, request("analytic")).sources();
    assertTrue(sources.get(0).refusal().contains("acme.prism"));
    assertEquals(1, sources.get(1).links().size());
  }
}
