package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.rays.Boards.CLADDING;
import static org.optoboard.rays.Boards.CORE;
import static org.optoboard.rays.Boards.LAYER;
import static org.optoboard.rays.Boards.WIDTH;
import static org.optoboard.rays.Boards.grid;
import static org.optoboard.rays.Boards.layout;
import static org.optoboard.rays.Boards.link;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.loss;
import static org.optoboard.rays.Boards.request;
import static org.optoboard.rays.Boards.simulate;
import static org.optoboard.rays.Boards.simulator;
import static org.optoboard.rays.Boards.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.Analysis;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.signal.SolverComparison;

/** What holds for a run, whatever the solver. */
class RunTest {
  private static final Layout BEND =
      layout(
          LAYER,
          g ->
              g.source("tx", grid(9.2, 200, 360))
                  .straight(20)
                  .arc(5, 1.5)
                  .straight(10)
                  .detector("rx"));

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "reference", "multiport"})
  void threadsLeaveNoTraceInTheResult(String solver) {
    LinkResult one = simulate(BEND, request(solver).withThreads(1)).links().get(0);
    LinkResult many = simulate(BEND, request(solver).withThreads(5)).links().get(0);
    assertEquals(one.budget(), many.budget());
    one.results()
        .forEach((id, result) -> assertEquals(result.figures(), many.results().get(id).figures()));
  }

  @Test
  void theRouteShowsWherePowerIsLost() {
    LinkResult link = links(BEND, "analytic").get(0);
    List<PowerBudget.Step> route = link.budget().route();
    assertEquals(
        List.of(0.0, 0.0, 20.0, 27.5, 37.5),
        route.stream().map(PowerBudget.Step::distance).toList());
    assertEquals(1, route.get(2).power(), 1e-12);
    assertEquals(1 - transmission(link), loss(link, Loss.BENDS), 1e-12);
    assertEquals(transmission(link), route.get(4).power());
  }

  @Test
  void mapsAndCurvesHoldTheDetectedPower() {
    LinkResult link = simulate(BEND, request("analytic").withPlots(true)).links().get(0);
    for (String analysis : List.of("near-field", "far-field")) {
      FieldMap map = link.results().get(analysis).maps().get(0);
      double area = (map.x().to() - map.x().from()) * (map.y().to() - map.y().from());
      double mean =
          IntStream.range(0, map.x().bins() * map.y().bins())
              .mapToDouble(i -> map.value(i % map.x().bins(), i / map.x().bins()))
              .average()
              .orElseThrow();
      assertEquals(transmission(link), mean * area, 1e-9);
    }
    Curve step = link.results().get("transient").plots().get(0).curves().get(0);
    assertEquals(0, step.y(0), 1e-4);
    assertEquals(transmission(link), step.y(step.size() - 1), 1e-4);
  }

  @Test
  void cancellingStopsTheRun() {
    Layout endless =
        layout(LAYER, g -> g.source("tx", grid(9, 100_000, 100_000)).straight(1).detector("rx"));
    AtomicInteger asked = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public boolean cancelled() {
            return asked.incrementAndGet() > 20;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> simulator().simulate(endless, request("analytic"), impatient));
  }

  @Test
  void aSmallCoreIsWarnedOf() {
    Layer thin = Layer.of("top", CORE, CLADDING, 0.008);
    LinkResult link =
        link(thin, "analytic", g -> g.source("tx", grid(5, 9, 12)).straight(1).detector("rx"));
    assertTrue(link.warnings().get(0).contains("has 5 across"));
    assertEquals(List.of(), links(BEND, "analytic").get(0).warnings());
  }

  @Test
  void referencePathsTurnOnTheWalls() throws InputException {
    Layout arc = layout(LAYER, g -> g.source("tx", grid(5, 30, 36)).arc(10, 1).detector("rx"));
    List<List<Point>> paths =
        simulator().paths(arc, request("reference"), arc.sources().get(0), 12);
    assertEquals(12, paths.size());
    for (List<Point> path : paths) {
      assertTrue(path.size() > 4);
      for (Point turn : path.subList(1, path.size() - 1)) {
        assertEquals(WIDTH / 2, Math.abs(turn.distance(new Point(0, 10)) - 10), 1e-9);
      }
    }
  }

  @Test
  void theComparisonShowsTheDeviation() throws InputException {
    List<Extension<Analysis>> analyses = new ArrayList<>(simulator().analyses().all());
    Extension<Analysis> compare = Extension.of("compare", new SolverComparison());
    analyses.add(compare);
    Simulator simulator =
        new Simulator(simulator().solvers(), new Catalogue<>("analysis", analyses));
    Request request = request("analytic").withAnalysis("compare", Map.of("runs", "1"));
    Result result = simulator.simulate(BEND, request, Progress.NONE).results().get("compare");
    assertEquals(0, result.figure("transmissionDeviation").orElseThrow(), 1e-12);
    assertEquals(
        result.figure("baselineSeconds").orElseThrow()
            / result.figure("solverSeconds").orElseThrow(),
        result.figure("timeRatio").orElseThrow());
    assertEquals(9, result.tables().get(0).rows().size());
  }
}
