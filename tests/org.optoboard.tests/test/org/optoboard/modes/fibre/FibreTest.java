package org.optoboard.modes.fibre;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.waves.WaveCase.cell;
import static org.optoboard.waves.WaveCase.column;
import static org.optoboard.waves.WaveCase.each;
import static org.optoboard.waves.WaveCase.figure;
import static org.optoboard.waves.WaveCase.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Bessel;
import org.optoboard.waves.Roots;
import org.optoboard.waves.StepFibre;
import org.optoboard.waves.WaveCase;

class FibreTest {
  private static final Map<String, String> COLUMNS =
      Map.of(
          "labels",
          "label",
          "n_eff",
          "nEff",
          "b",
          "b",
          "cutoff_v",
          "cutOffV",
          "confinement",
          "confinement",
          "delay_factor",
          "delayFactor",
          "group_index",
          "groupIndex");
  private static final Map<String, String> FIGURES =
      pairs(
          "v v count_distinct count count_lp count count_total states mfd_petermann2_um modeFieldDiameterUm delay_spread_ns_km delaySpreadNsPerKm "
              + "delay_rms_ns_km delayRmsNsPerKm mean_cladding_fraction claddingShare numerical_aperture numericalAperture count_estimate statesEstimate "
              + "critical_angle_deg criticalAngleDeg acceptance_angle_deg acceptanceAngleDeg transmittance transmittance coupling_efficiency efficiency "
              + "beta2_ps2_km beta2Ps2PerKm beta3_ps3_km beta3Ps3PerKm output_sigma_ps outputSigmaPs peak_power_ratio peakPowerRatio pmd_delay_ps pmdDelayPs "
              + "loss_limited_length_km lossLimitedLengthKm bl_quarter_slot_gbit_s_km quarterSlotLimit f3db_ghz bandwidthGHz source_width_ghz sourceWidthGHz "
              + "delay_spread_ps delaySpreadPs bl_dispersion_gbit_s_km dispersionLimit bl_slope_gbit_s_km slopeLimit optimum_exponent optimumExponent "
              + "optimum_spread_ns_km optimumSpreadNsPerKm");
  private static final Map<String, String> PARAMETERS =
      pairs(
          "n_core core n_axis core n_clad cladding core_radius_um radius source_radius_um sourceRadius delta delta profile_exponent exponent length_km length "
              + "dispersion_ps_nm_km dispersion slope_ps_nm2_km slope pulse_sigma_ps pulseSigma pmd_ps_sqrt_km pmd launch_power_mw launchPower "
              + "attenuation_db_km attenuation photons_per_bit photonsPerBit bit_rate_gbit_s bitRate source_sigma_nm sourceSigma source_width_nm sourceWidth");

  static List<WaveCase> fibres() throws IOException {
    return WaveCase.of(
        "modes", "fibre_vector", "fibre_lp", "graded_fibre", "ray_coupling", "link_dispersion");
  }

  static List<WaveCase> glasses() throws IOException {
    return WaveCase.of("modes", "material_dispersion", "fibre_dispersion");
  }

  @ParameterizedTest
  @MethodSource("fibres")
  void references(WaveCase given) {
    Result result =
        switch (given.method()) {
          case "fibre_vector" -> solve(new FibreModes(), given);
          case "fibre_lp" -> solve(new FibreModes(), given, "method", "lp");
          case "graded_fibre" -> solve(new GradedFibre(), given);
          case "ray_coupling" -> solve(new ButtCoupling(), given);
          default -> solve(new LinkLimits(), given);
        };
    Map<String, Object> actual = figures(result);
    for (Table table : result.tables()) {
      List<Object> labels = column(result, "", "label");
      List<Object> selected =
          given.in("select").isArray() ? each(given.in("select"), JsonNode::asText) : labels;
      COLUMNS.forEach(
          (key, own) -> {
            if (table.columns().stream().anyMatch(c -> c.key().equals(own))) {
              actual.put(
                  key,
                  selected.stream()
                      .map(label -> column(result, "", own).get(labels.indexOf(label)))
                      .toList());
            }
          });
    }
    given.check(actual);
  }

  @Test
  void delayOfGradedProfiles() throws IOException {
    WaveCase given = WaveCase.of("modes", "graded_delay").get(0);
    Map<String, Object> actual = figures(solve(new GradedFibre(), given, "radius", 5));
    actual.put(
        "delay_spread_ns_km",
        each(
            given.in("profile_exponents"),
            g ->
                figure(
                    solve(new GradedFibre(), given, "radius", 5, "exponent", g),
                    "raySpreadNsPerKm")));
    given.check(actual);
  }

  @ParameterizedTest
  @MethodSource("glasses")
  void dispersion(WaveCase given) {
    boolean bulk = given.method().equals("material_dispersion");
    List<Result> results =
        each(
            given.in("wavelengths_um"),
            w ->
                solve(
                    new FibreDispersion(),
                    given,
                    "wavelength",
                    w + "um",
                    "cladding",
                    terms(given, bulk ? "" : "clad_"),
                    "core",
                    terms(given, bulk ? "" : "core_")));
    Map<String, Object> actual = new HashMap<>();
    pairs(
            bulk
                ? "n materialIndex group_index materialGroupIndex dispersion_ps_nm_km materialPsPerNmKm slope_ps_nm2_km materialSlopePsPerNm2Km"
                : "n_eff nEff group_index groupIndex dispersion_ps_nm_km dispersionPsPerNmKm slope_ps_nm2_km slopePsPerNm2Km v v "
                    + "material_part_ps_nm_km materialPsPerNmKm waveguide_part_ps_nm_km waveguidePsPerNmKm")
        .forEach(
            (key, own) ->
                actual.put(key, results.stream().map(result -> figure(result, own)).toList()));
    actual.put(
        "zero_dispersion_um",
        figure(results.get(0), bulk ? "materialZeroNm" : "zeroDispersionNm") / 1000);
    given.check(actual);
  }

  @Test
  void normalisedFundamentalMode() throws IOException {
    WaveCase given = WaveCase.of("modes", "lp01_normalised").get(0);
    Function<JsonNode, Result> at =
        v ->
            run(
                new FibreModes(),
                "method",
                "lp",
                "core",
                Math.sqrt(2),
                "cladding",
                1,
                "wavelength",
                2000 * Math.PI,
                "radius",
                v);
    double minimum =
        Roots.between(
            4, 6, v -> FibreDispersion.factor(v + 0.01) - FibreDispersion.factor(v - 0.01));
    given.check(
        Map.of(
            "b", each(given.in("v"), v -> cell(at.apply(v), "LP0,1", "b")),
            "delay_factor", each(given.in("v"), v -> cell(at.apply(v), "LP0,1", "delayFactor")),
            "dispersion_factor", each(given.in("v"), v -> FibreDispersion.factor(v.asDouble())),
            "zero_v", Roots.between(2, 4, FibreDispersion::factor),
            "minimum_v", minimum,
            "minimum_value", FibreDispersion.factor(minimum)));
  }

  @Test
  void aSmallFibreHasExactlyFourModes() {
    Result result =
        run(new FibreModes(), "radius", 2, "core", 1.47, "cladding", 1.45, "wavelength", 1000);
    assertEquals(
        Set.of("HE1,1", "TE0,1", "TM0,1", "HE2,1"), Set.copyOf(column(result, "", "label")));
    assertEquals(4, figure(result, "count"));
  }

  /**
   * The count is V²/4 and a term of the order of V; a result cannot hold a field that is not
   * finite.
   */
  @Test
  void aLargeFibreHasAllItsModesAndFiniteFields() {
    Result result =
        run(
            new FibreModes(),
            "radius",
            50,
            "core",
            Math.sqrt(1.45 * 1.45 + 0.25),
            "wavelength",
            800,
            "method",
            "lp",
            "show",
            "LP180,1");
    assertEquals(9640, figure(result, "scalarModes"), 70);
    assertTrue(result.maps().get(0).value(60, 60) < 1e-100);
  }

  /** At a small step, each exact mode lies next to the LP mode that it belongs to. */
  @Test
  void noExactModeIsMissedAmongHundreds() {
    StepFibre fibre = new StepFibre(1.450001, 1.45, 3900, 1);
    List<Double> expected = new ArrayList<>();
    fibre
        .modes(false, Progress.NONE)
        .forEach(lp -> expected.addAll(Collections.nCopies(lp.mode().states(), lp.b())));
    List<Double> exact = new ArrayList<>();
    fibre
        .modes(true, Progress.NONE)
        .forEach(mode -> exact.addAll(Collections.nCopies(mode.mode().states(), mode.b())));
    assertTrue(expected.size() > 800);
    assertArrayEquals(
        expected.stream().mapToDouble(b -> b).toArray(),
        exact.stream().mapToDouble(b -> b).toArray(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0.01, 1", "2.40482555, 1", "2.40482556, 3", "3.8317059, 4", "3.831706, 6"})
  void modesAppearAtTheirCutOffs(double v, int count) {
    Result result =
        run(
            new FibreModes(),
            "core",
            1.5,
            "cladding",
            1,
            "wavelength",
            2000 * Math.PI,
            "radius",
            v / Math.sqrt(1.25));
    assertEquals(count, figure(result, "count"));
    column(result, "", "nEff")
        .forEach(index -> assertTrue((Double) index >= 1 && (Double) index < 1.5));
  }

  /** Across the core's edge, E_φ and n²·E_r are continuous. */
  @Test
  void exactFieldsMeetTheBoundaryConditions() {
    for (StepFibre.Solution mode : new StepFibre(1.5, 1, 0.9, 1).modes(true, Progress.NONE)) {
      FibreField field = new FibreField(mode, 2.25);
      assertEquals(field.azimuthal(1), field.azimuthal(1 + 1e-12), 1e-9, mode.toString());
      assertEquals(2.25 * field.radial(1), field.radial(1 + 1e-12), 1e-9, mode.toString());
    }
  }

  /** K from Abramowitz and Stegun, table 9.8. */
  @Test
  void besselFunctions() {
    for (int order : new int[] {0, 1, 7, 60}) {
      for (double x : new double[] {0.3, 11, 180}) {
        assertEquals(BesselJ.value(order, x), Bessel.j(order, x).at(), 1e-14);
      }
    }
    assertEquals(0.42102443824070834, Math.exp(Bessel.logK(0, 1)), 1e-15);
    assertEquals(0.42102443824070834 / 0.6019072301972346, Bessel.kRatio(1, 1), 1e-15);
  }

  private static Result solve(StandaloneAnalysis analysis, WaveCase given, Object... more) {
    List<Object> arguments =
        new ArrayList<>(
            given.in("wavelength_um").isNumber()
                ? List.of("wavelength", given.wavelength())
                : List.of());
    PARAMETERS.forEach(
        (key, own) ->
            arguments.addAll(given.in(key).isNumber() ? List.of(own, given.in(key)) : List.of()));
    arguments.addAll(List.of(more));
    return run(analysis, arguments.toArray());
  }

  private static Map<String, Object> figures(Result result) {
    Map<String, Object> figures = new HashMap<>();
    FIGURES.forEach((key, own) -> figures.put(key, figure(result, own)));
    return figures;
  }

  private static String terms(WaveCase given, String prefix) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                given.in(prefix + "sellmeier_b").get(i)
                    + ":"
                    + given.in(prefix + "sellmeier_l_um").get(i))
        .collect(Collectors.joining(","));
  }

  /** A name in the cases and our own name, in turn. */
  private static Map<String, String> pairs(String words) {
    String[] names = words.split(" ");
    return IntStream.range(0, names.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> names[2 * i], i -> names[2 * i + 1]));
  }

  @Test
  void dispersionIsNotSoughtAcrossAResonance() throws InputException {
    FibreDispersion analysis = new FibreDispersion();
    Arguments across = WaveCase.arguments(analysis, "to", "20um");
    assertThrows(InputException.class, () -> analysis.run(across, false, Progress.NONE));
  }
}
