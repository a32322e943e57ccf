package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.rays.Boards.LAYER;
import static org.optoboard.rays.Boards.WAVELENGTH;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.layout;
import static org.optoboard.rays.Boards.oneRay;
import static org.optoboard.rays.Boards.simulator;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.optoboard.api.Analysis;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Ribbon;
import org.optoboard.signal.CrosstalkMatrix;
import org.optoboard.signal.EncircledFlux;
import org.optoboard.signal.SkewAnalysis;

/** Analyses of traced links whose figures follow from the geometry. */
class LinkAnalysesTest {
  private static final Launch FILLED = new Launch.Area(WIDTH, WIDTH, 0.15, true, 1 << 18);

  @Test
  void anEvenlyLitCoreHasTheFluxOfItsAreaAndItsCone() throws InputException {
    Layout layout = layout(LAYER, g -> g.source("tx", FILLED).straight(0.001).detector("rx"));
    LinkResult link = run(layout, new EncircledFlux()).links().get(0);
    assertEquals(Math.PI * 19 * 19 / 4900, figure(link, "encircledFlux"), 1e-3);
    assertEquals(
        Math.pow(Math.sin(Math.toRadians(5)) / Math.sin(0.15), 2),
        figure(link, "encircledAngularFlux"),
        1e-3);
    assertEquals(
        Math.toDegrees(Math.asin(Math.sqrt(0.86) * Math.sin(0.15))),
        figure(link, "encircledAngleDeg"),
        0.005);
  }

  @Test
  void skewIsTheDelayOfTheLongerChannel() throws InputException {
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "b.1",
                LAYER,
                Pose.ORIGIN,
                WIDTH,
                g -> g.source("t1", oneRay(0.1)).straight(10).detector("r1"))
            .guide(
                "b.2",
                LAYER,
                new Pose(0, 1, 0),
                WIDTH,
                g -> g.source("t2", oneRay(0.1)).straight(13).detector("r2"))
            .ribbon(new Ribbon("b", List.of("b.1", "b.2")))
            .build();
    Result skew = run(layout, new SkewAnalysis()).results().get("it");
    assertEquals(
        3 * 1.56 / Math.cos(0.1) / Medium.LIGHT_SPEED,
        skew.figure("maxSkewPs").orElseThrow(),
        1e-9);
  }

  /** The transmissions are those of the reference board crossing-12, which is symmetric here. */
  @Test
  void crosstalkIsMeasuredAgainstTheVictimsSignal() throws InputException {
    Launch launch = new Launch.Grid(Launch.GridPattern.LAMBERTIAN, Math.toRadians(12), 0, 90, 360);
    Pose other = new Pose(20, 0, Math.toRadians(12)).moved(-20, 0);
    Layout layout =
        new LayoutBuilder(WAVELENGTH)
            .guide(
                "a",
                LAYER,
                Pose.ORIGIN,
                0.05,
                g -> g.source("t1", launch).straight(40).detector("r1"))
            .guide("b", LAYER, other, 0.05, g -> g.source("t2", launch).straight(40).detector("r2"))
            .build();
    Result matrix = run(layout, new CrosstalkMatrix()).results().get("it");
    assertEquals(
        10 * Math.log10(0.0964930791 / 0.492569338),
        matrix.figure("worstCrosstalkDb").orElseThrow(),
        0.02);
    assertEquals(-10.155, matrix.maps().get(0).value(1, 0), 0.02);
  }

  private static Simulation run(Layout layout, Analysis analysis) throws InputException {
    List<Extension<Analysis>> analyses = new ArrayList<>(simulator().analyses().all());
    analyses.add(Extension.of("it", analysis));
    Simulator simulator =
        new Simulator(simulator().solvers(), new Catalogue<>("analysis", analyses));
    return simulator.simulate(layout, simulator.request(), Progress.NONE);
  }
}
