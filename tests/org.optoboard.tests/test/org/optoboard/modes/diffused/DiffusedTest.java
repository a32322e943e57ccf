package org.optoboard.modes.diffused;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.waves.WaveCase.cell;
import static org.optoboard.waves.WaveCase.column;
import static org.optoboard.waves.WaveCase.each;
import static org.optoboard.waves.WaveCase.figure;
import static org.optoboard.waves.WaveCase.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.result.Result;
import org.optoboard.modes.planar.PlanarModes;
import org.optoboard.waves.WaveCase;

class DiffusedTest {
  static List<WaveCase> guides() throws IOException {
    return WaveCase.of("modes", "diffused_planar", "diffused_uniaxial");
  }

  @ParameterizedTest
  @MethodSource("guides")
  void references(WaveCase given) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "wavelength",
                given.wavelength(),
                "cover",
                given.in("n_cover"),
                "profile",
                given.in("profile"),
                "depth",
                given.in("depth_um")));
    arguments.addAll(
        given.method().equals("diffused_planar")
            ? List.of("substrate", given.in("n_substrate"), "delta", given.in("delta_n"))
            : List.of(
                "substrate",
                given.in("n_o"),
                "delta",
                given.in("delta_n_o"),
                "extraordinary",
                given.in("n_e"),
                "deltaExtraordinary",
                given.in("delta_n_e"),
                "axis",
                given.in("axis_angle_deg")));
    Result result = run(new DiffusedModes(), arguments.toArray());
    String hybrid = given.in("n_eff_guess").isMissingNode() ? "H" : "L";
    assertEquals(0, figure(result, "formDifference"), 1e-10);
    assertEquals(List.of(), result.warnings());
    given.check(
        Map.of(
            "count", figure(result, "count"),
            "count_te", column(result, "TE", "nEff").size(),
            "count_tm", column(result, "TM", "nEff").size(),
            "n_eff_te", column(result, "TE", "nEff"),
            "n_eff_tm", column(result, "TM", "nEff"),
            "n_eff", column(result, hybrid, "nEff"),
            "n_eff_im", column(result, hybrid, "nEffImag"),
            "loss_db_cm", column(result, hybrid, "lossDbPerCm"),
            "te_fraction", column(result, hybrid, "teFraction")));
  }

  @Test
  void fengsSecondTable() throws IOException {
    WaveCase given = WaveCase.of("modes", "diffused_exponential").get(0);
    double rise = given.number("delta_eps");
    double substrate = given.number("n_substrate");
    Function<JsonNode, Double> b =
        v -> {
          Result result =
              run(
                  new DiffusedModes(),
                  "wavelength",
                  2000 * Math.PI,
                  "substrate",
                  substrate,
                  "delta",
                  rise,
                  "deltaOf",
                  "permittivity",
                  "profile",
                  "exponential",
                  "depth",
                  v.asDouble() / Math.sqrt(rise));
          return (Math.pow(cell(result, "TE0", "nEff"), 2) - substrate * substrate) / rise;
        };
    given.check(Map.of("b_te0", each(given.in("v"), b)));
  }

  /** On a step the transfer function method is exact, with one element as with Feng's three. */
  @Test
  void fengsFirstTable() {
    Result result =
        run(
            new DiffusedModes(),
            "wavelength",
            1300,
            "substrate",
            1.4,
            "cover",
            1.4,
            "delta",
            0.1,
            "profile",
            "step",
            "depth",
            1,
            "elements",
            3);
    assertEquals(1.4577288412295, cell(result, "TE0", "nEff"), 1e-10);
    assertEquals(1.45428967299398, cell(result, "TM0", "nEff"), 1e-10);
  }

  @Test
  void aBuriedTableEqualsManyThinLayers() {
    String layers =
        IntStream.range(0, 1200)
            .mapToObj(i -> 1.515 + 0.03 * Math.min((i + 0.5) / 800, (1199.5 - i) / 400) + ":10nm")
            .collect(Collectors.joining(","));
    Result stack = run(new PlanarModes(), "substrate", 1.515, "layers", layers);
    Result table = run(new DiffusedModes(), "profile", "table", "table", "0:0,4um:1,12um:0");
    assertEquals(column(stack, "", "label"), column(table, "", "label"));
    column(stack, "", "label")
        .forEach(
            l ->
                assertEquals(
                    cell(stack, l.toString(), "nEff"), cell(table, l.toString(), "nEff"), 1e-7));
  }
}
