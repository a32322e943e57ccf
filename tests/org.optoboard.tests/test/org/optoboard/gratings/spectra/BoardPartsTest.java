package org.optoboard.gratings.spectra;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.waves.WaveCase.arguments;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.Component;
import org.optoboard.api.Progress;
import org.optoboard.api.Surroundings;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Pose;
import org.optoboard.rays.analytic.AnalyticSolver;

/** Coatings and filters in a link, against closed forms. */
class BoardPartsTest {
  private static final Layer LAYER = Layer.of("top", Medium.of(1.5625), Medium.of(1.54), 0.07);
  private static final Optic FACET = Optic.Gap.of(0, Medium.AIR);
  private static final double FLAT = Double.POSITIVE_INFINITY;

  /** A quarter wave of index √n reflects nothing, and a half wave is not there. */
  @ParameterizedTest
  @CsvSource({"170nm, 1", "340nm, 0.951814396"})
  void aCoatedFacet(String thickness, double expected) {
    assertEquals(
        expected,
        transmission(
            1e-6, g -> add(g, new CoatingPart(), "layers", "1.25:" + thickness).optic(FACET)),
        1e-9);
  }

  /** A bare mirror against air reflects totally, until a ray comes within the critical angle. */
  @Test
  void aMirrorsCoatingActsByAngle() {
    Consumer<GuideBuilder> bare =
        g -> add(g, new CoatingPart(), "layers", "").mirror(true, FLAT, 1, FLAT);
    assertEquals(1, transmission(1e-6, bare), 1e-12);
    double incident = Math.PI / 4 - 0.15;
    double refracted = Math.asin(1.5625 * Math.sin(incident));
    double s = Math.pow(Math.sin(incident - refracted) / Math.sin(incident + refracted), 2);
    double p = Math.pow(Math.tan(incident - refracted) / Math.tan(incident + refracted), 2);
    assertEquals((1 + (s + p) / 2) / 2, transmission(0.15, bare), 1e-9);
  }

  /** At its Bragg wavelength a grating passes 1/cosh²(κL); a slanted ray has its own. */
  @Test
  void aGratingFilter() {
    double passed = Math.pow(Math.cosh(Math.PI * 1e-4 * 5000 / 0.85), -2);
    assertEquals(
        passed,
        transmission(0.1, g -> add(g, new GratingFilter(), "modulation", 1e-4, "rays", "axial")),
        1e-9);
    assertEquals(1, transmission(0.1, g -> add(g, new GratingFilter(), "modulation", 1e-4)), 1e-3);
    assertEquals(
        passed,
        transmission(
            0.1,
            g ->
                add(
                    g,
                    new GratingFilter(),
                    "modulation",
                    1e-4 * Math.cos(0.1),
                    "braggWavelength",
                    850 / Math.cos(0.1))),
        1e-9);
  }

  /** Two rays, one upwards and one downwards at an angle, through 0.1 mm of core and some parts. */
  private static double transmission(double angle, Consumer<GuideBuilder> parts) {
    Launch launch = new Launch.Grid(Launch.GridPattern.RECT, 2 * angle, 0, 1, 2);
    Consumer<GuideBuilder> start = g -> g.source("tx", launch).straight(0.1);
    Layout layout =
        new LayoutBuilder(850e-6)
            .guide(
                "w", LAYER, Pose.ORIGIN, 0.07, start.andThen(parts).andThen(g -> g.detector("rx")))
            .build();
    Simulator simulator =
        new Simulator(
            new Catalogue<>("solver", List.of(Extension.of("analytic", new AnalyticSolver()))),
            new Catalogue<>("analysis", List.of()));
    return assertDoesNotThrow(() -> simulator.simulate(layout, simulator.request(), Progress.NONE))
        .links()
        .get(0)
        .budget()
        .transmission();
  }

  private static GuideBuilder add(GuideBuilder guide, Component part, Object... arguments) {
    InvocationHandler board =
        (proxy, method, none) -> method.getName().equals("layer") ? LAYER : 850e-6;
    Surroundings surroundings =
        (Surroundings)
            Proxy.newProxyInstance(
                Surroundings.class.getClassLoader(), new Class<?>[] {Surroundings.class}, board);
    assertDoesNotThrow(() -> part.place(arguments(part, arguments), surroundings, guide));
    return guide;
  }
}
