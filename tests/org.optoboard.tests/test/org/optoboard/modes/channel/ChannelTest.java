package org.optoboard.modes.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.waves.WaveCase.cell;
import static org.optoboard.waves.WaveCase.column;
import static org.optoboard.waves.WaveCase.each;
import static org.optoboard.waves.WaveCase.figure;
import static org.optoboard.waves.WaveCase.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Pose;
import org.optoboard.rays.analytic.AnalyticSolver;
import org.optoboard.waves.WaveCase;

class ChannelTest {
  static List<WaveCase> slabs() throws IOException {
    return WaveCase.of("modes", "rib_eim");
  }

  static List<WaveCase> ribs() throws IOException {
    return WaveCase.of("modes", "rib_full_vector");
  }

  @ParameterizedTest
  @MethodSource("slabs")
  void effectiveIndexMethod(WaveCase given) {
    Result result = rib(given, given.in("side_thickness_um"), "effective-index");
    given.check(
        Map.of(
            "n_rib_te",
            figure(result, "ribIndexTe"),
            "n_side_te",
            figure(result, "sideIndexTe"),
            "n_eff_te",
            column(result, "TE", "nEff"),
            "n_rib_tm",
            figure(result, "ribIndexTm"),
            "n_side_tm",
            figure(result, "sideIndexTm"),
            "n_eff_tm",
            column(result, "TM", "nEff")));
  }

  @Test
  void thatMethodDeclinesWhereASlabHasNoMode() {
    Result result = run(new ChannelModes(), "method", "effective-index", "side", 0.1);
    assertEquals(List.of(), column(result, "", "label"));
    assertTrue(result.warnings().get(0).startsWith("the film beside the rib guides no TE mode"));
  }

  @ParameterizedTest
  @MethodSource("ribs")
  void fullVectorRibs(WaveCase given) {
    Map<Double, Result> solved = new HashMap<>();
    BiFunction<JsonNode, String, Double> index =
        (side, label) ->
            cell(
                solved.computeIfAbsent(side.asDouble(), s -> rib(given, side, "full-vector")),
                label,
                "nEff");
    given.check(
        Map.of(
            "n_eff_te",
                each(given.in("side_thicknesses_um_te"), side -> index.apply(side, "TE0,0")),
            "n_eff_tm",
                each(given.in("side_thicknesses_um_tm"), side -> index.apply(side, "TM0,0"))));
  }

  @Test
  void goellsRectangles() throws IOException {
    WaveCase given = WaveCase.of("modes", "channel_full_vector").get(0);
    List<Result> results =
        each(
            given.in("widths_um"),
            width -> channel(width.asDouble(), given.number("height_um"), 1));
    given.check(
        Map.of(
            "b_ex11",
            results.stream().map(r -> cell(r, "TE0,0", "b")).toList(),
            "b_ey11",
            results.stream().map(r -> cell(r, "TM0,0", "b")).toList()));
  }

  @Test
  void hadleysCorners() throws IOException {
    WaveCase given = WaveCase.of("modes", "box_full_vector").get(0);
    double k = 2 * Math.PI / given.number("wavelength_um");
    double inset = k * given.number("inset_um");
    double[] line = new Line(0).towards(inset, 40).between(k * given.number("box_um"), 50).points();
    Function<JsonNode, Double> highest =
        problem -> {
          double inner = problem.get("eps_inset").asDouble();
          double rest = problem.get("eps_rest").asDouble();
          Set<Section.Wall> walls =
              Set.copyOf(
                  each(
                      problem.get("electric_walls"),
                      w -> Section.Wall.valueOf(w.asText().toUpperCase(Locale.ROOT))));
          Section box =
              new Section(line, line, (x, y) -> x < inset && y < inset ? inner : rest, walls);
          return box.modes(1, Math.max(inner, rest), 0, Progress.NONE).get(0).index();
        };
    given.check(Map.of("n_eff", each(given.in("problems"), highest)));
  }

  /** Turned by a right angle, the wide core's TE mode is the tall core's TM mode. */
  @Test
  void labelsKeepTheirPolarisationThroughTheSquare() {
    Result wide = channel(8, 6, 1);
    Result tall = channel(6, 8, 1);
    assertEquals(
        List.of("TE0,0", "TM0,0", "TE1,0"),
        column(wide, "", "label").stream()
            .map(l -> l.toString().replace("TM1", "TE1"))
            .limit(3)
            .toList());
    assertEquals(List.of("TM0,0", "TE0,0"), column(tall, "", "label").subList(0, 2));
    assertEquals(cell(wide, "TE0,0", "nEff"), cell(tall, "TM0,0", "nEff"), 2e-6);
    assertTrue(cell(channel(7, 7, 1), "TE0,0", "teFraction") > 0.999);
  }

  @Test
  void theGroupIndexIsTheDerivativeOfTheIndex() {
    DoubleFunction<Result> wire =
        w ->
            run(
                new ChannelModes(),
                "wavelength",
                w,
                "core",
                3.48,
                "substrate",
                1.44,
                "width",
                0.5,
                "height",
                0.22,
                "tolerance",
                1e-4);
    double slope =
        (cell(wire.apply(1560), "TE0,0", "nEff") - cell(wire.apply(1540), "TE0,0", "nEff")) / 20;
    Result middle = wire.apply(1550);
    assertEquals(
        cell(middle, "TE0,0", "nEff") - 1550 * slope, cell(middle, "TE0,0", "groupIndex"), 0.01);
  }

  /** A single-mode square core is nearly Gaussian, so an offset d costs about 4.34·(d/w)² dB. */
  @Test
  void aSmallCoreOnABoardIsSolvedByWaves() throws InputException {
    Layer layer = Layer.of("top", Medium.of(1.525, 1.55, 0), Medium.of(1.52, 1.55, 0), 0.004);
    Launch launch = new Launch.GaussianBeam(0.005, 64);
    Layout layout =
        new LayoutBuilder(850e-6)
            .guide(
                "w",
                layer,
                Pose.ORIGIN,
                0.004,
                g -> g.source("tx", launch).straight(100).detector("rx"))
            .build();
    Simulator simulator =
        new Simulator(
            new Catalogue<>("solver", List.of(Extension.of("analytic", new AnalyticSolver()))),
            new Catalogue<>("analysis", List.of(Extension.of("core-modes", new CoreModes()))));
    LinkResult link =
        simulator
            .simulate(layout, simulator.request().withPlots(true), Progress.NONE)
            .links()
            .get(0);
    assertTrue(link.warnings().get(0).contains("core-modes"));
    assertEquals(2, link.figure("modeCount").orElseThrow());
    assertEquals(100 * 1.55 / Medium.LIGHT_SPEED, link.figure("groupDelayPs").orElseThrow(), 0.6);
    assertEquals(0, link.figure("overlapLossDb").orElseThrow(), 0.1);
    Curve loss = link.results().get("core-modes").plots().get(0).curves().get(0);
    assertEquals(4.34 * Math.pow(loss.x(16) / 2.5, 2), loss.y(16) - loss.y(0), 0.25);
  }

  private static Result channel(double width, double height, double wavelength) {
    return run(
        new ChannelModes(),
        "wavelength",
        wavelength + "um",
        "core",
        1.01,
        "substrate",
        1,
        "width",
        width,
        "height",
        height,
        "modes",
        3,
        "tolerance",
        1e-6);
  }

  private static Result rib(WaveCase given, JsonNode side, String method) {
    return run(
        new ChannelModes(),
        "wavelength",
        given.wavelength(),
        "core",
        given.in("n_core"),
        "substrate",
        given.in("n_substrate"),
        "cover",
        given.in("n_cover"),
        "width",
        given.in("width_um"),
        "height",
        given.in("rib_thickness_um"),
        "side",
        side,
        "method",
        method);
  }
}
