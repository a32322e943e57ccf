package org.optoboard.gratings.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.waves.WaveCase.arguments;
import static org.optoboard.waves.WaveCase.cell;
import static org.optoboard.waves.WaveCase.column;
import static org.optoboard.waves.WaveCase.each;
import static org.optoboard.waves.WaveCase.figure;
import static org.optoboard.waves.WaveCase.films;
import static org.optoboard.waves.WaveCase.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;
import org.optoboard.waves.Matrix2;
import org.optoboard.waves.WaveCase;

/** The cases use exp(+jωt), so their amplitudes are the conjugates of ours. */
class SpectraTest {
  static List<WaveCase> gratings() throws IOException {
    return WaveCase.of("bragg", "grating");
  }

  static List<WaveCase> fibres() throws IOException {
    return WaveCase.of("bragg", "cmt4");
  }

  @Test
  void quarterWaveStack() throws IOException {
    WaveCase given = WaveCase.of("bragg", "stack").get(0);
    Function<JsonNode, Object> point =
        p -> {
          Result result =
              run(
                  new LayerStack(),
                  "wavelengths",
                  p.get("wavelength_um") + "um",
                  "incident",
                  given.in("incident_index"),
                  "exit",
                  given.in("exit_index"),
                  "layers",
                  films(given.in("layer_pattern"), "index", "extinction"),
                  "layerCount",
                  given.in("layer_count"),
                  "angle",
                  p.get("angle_deg"),
                  "polarisation",
                  p.get("polarisation"));
          List<Film> films =
              Film.repeated(
                  each(
                      given.in("layer_pattern"),
                      f -> Film.of(f.get("index").asDouble(), f.get("thickness_um").asDouble())),
                  given.in("layer_count").asInt());
          Multilayer.Response response =
              new Multilayer(
                      given.number("incident_index"), films, Complex.of(given.number("exit_index")))
                  .at(
                      p.get("wavelength_um").asDouble(),
                      Math.cos(Math.toRadians(p.get("angle_deg").asDouble())),
                      p.get("polarisation").asText().equals("p"));
          Map<String, Object> actual = powers(result);
          actual.putAll(
              Map.of(
                  "r", response.reflected().conjugate(), "t", response.transmitted().conjugate()));
          return actual;
        };
    given.check(Map.of("points", each(given.in("points"), point)));
  }

  @ParameterizedTest
  @MethodSource("gratings")
  void gratingReferences(WaveCase given) throws InputException {
    Jones input = input(given);
    String sections =
        String.join(
            ",",
            each(
                given.in("sections"),
                s ->
                    s.get("length_mm")
                        + ":"
                        + s.path("birefringence").asDouble()
                        + ":"
                        + s.path("axis_deg").asDouble()
                        + ":"
                        + s.path("phase_deg").asDouble()));
    List<Object> points = new ArrayList<>();
    for (JsonNode wavelength : given.in("wavelengths_um")) {
      Object[] arguments = {
        "wavelengths",
        wavelength + "um",
        "neff",
        given.in("neff"),
        "period",
        given.in("period_um") + "um",
        "modulation",
        given.in("dn_ac"),
        "sections",
        sections,
        "apodisation",
        given.in("apodisation").path("shape").asText("none"),
        "fwhm",
        given.in("apodisation").path("fwhm_mm").asDouble(1),
        "chirp",
        given.number("period_chirp_nm_per_mm"),
        "input",
        input.x().re() + ":" + input.y().re()
      };
      Result result = run(new Grating(), arguments);
      Map<String, Object> actual = powers(result);
      actual.putAll(
          amplitudes(
              Grating.grating(arguments(new Grating(), arguments))
                  .at(wavelength.asDouble(), (int) figure(result, "slices")),
              input));
      actual.put("T_dB", cell(result, "", "transmittanceDb"));
      points.add(actual);
    }
    given.check(Map.of("points", points));
  }

  @ParameterizedTest
  @MethodSource("fibres")
  void coupledModeReferences(WaveCase given) {
    List<PerturbedFibre.Segment> segments =
        each(
            given.in("segments"),
            s -> {
              JsonNode change = s.get("delta_eps");
              return new PerturbedFibre.Segment(
                  s.get("length_um").asDouble(),
                  Matrix2.real(
                      change.at("/0/0").asDouble(),
                      change.at("/0/1").asDouble(),
                      change.at("/1/0").asDouble(),
                      change.at("/1/1").asDouble()));
            });
    double x = given.number("neff_x");
    Function<JsonNode, Object> point =
        p -> {
          double scale = p.path("coupling_scale").asDouble(1);
          double wavelength = p.get("wavelength_um").asDouble();
          PerturbedFibre fibre =
              new PerturbedFibre(
                  x,
                  given.number("neff_y"),
                  scale * given.number("overlap"),
                  segments,
                  given.in("repeat").asInt(1));
          Map<String, Object> actual =
              describe(fibre, fibre.exact(wavelength), input(given), wavelength);
          if (given.in("euler_step_um").isNumber()) {
            actual.put(
                "euler",
                describe(
                    fibre,
                    fibre.euler(wavelength, given.number("euler_step_um"), Progress.NONE),
                    input(given),
                    wavelength));
            List<Film> films =
                segments.stream()
                    .map(s -> Film.of(Math.sqrt(x * x + s.change().xx().re()), s.length()))
                    .toList();
            Multilayer.Response stack =
                new Multilayer(x, films, Complex.of(x)).at(wavelength / Math.sqrt(scale), 1, false);
            actual.put(
                "stack_check",
                Map.of("r", stack.reflected().conjugate(), "t", stack.transmitted().conjugate()));
          }
          return actual;
        };
    given.check(Map.of("points", each(given.in("points"), point)));
  }

  /**
   * The fibre is the reference fibre with V = 2.04, whose LP0,1 has a confinement of 0.751143221.
   */
  @Test
  void theOverlapComesFromTheFibresOwnMode() {
    Result result =
        run(
            new CoupledModes(),
            "wavelengths",
            1550,
            "neff",
            1.4492,
            "cladding",
            1.444,
            "radius",
            4.1,
            "segments",
            "3um:0.01",
            "repeat",
            1,
            "eulerStep",
            0.5);
    assertEquals(0.751143221, figure(result, "overlap"), 1e-8);
    assertEquals(
        cell(result, "", "reflectance"),
        cell(result, "", "eulerReflectance"),
        0.03 * cell(result, "", "reflectance"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void randomLosslessStructuresKeepThePower(int seed) {
    Random random = new Random(seed);
    BiFunction<Integer, Supplier<String>, String> table =
        (rows, row) -> Stream.generate(row).limit(rows).collect(Collectors.joining(","));
    DoubleFunction<Double> upTo = most -> most * random.nextDouble();
    String input = "1:" + upTo.apply(1) + "+" + upTo.apply(1) + "i";
    List<Result> results =
        List.of(
            run(
                new LayerStack(),
                "incident",
                1.6,
                "angle",
                upTo.apply(89),
                "polarisation",
                seed % 2 == 0 ? "s" : "p",
                "layers",
                table.apply(30, () -> 1 + upTo.apply(2) + ":" + upTo.apply(1))),
            run(
                new CoupledModes(),
                "wavelengths",
                "1500:1600:5",
                "repeat",
                500,
                "input",
                input,
                "segments",
                table.apply(
                    4,
                    () ->
                        upTo.apply(2)
                            + ":"
                            + upTo.apply(0.1)
                            + ":"
                            + upTo.apply(0.1)
                            + ":"
                            + upTo.apply(0.1))),
            run(
                new Grating(),
                "wavelengths",
                "1549:1551:21",
                "modulation",
                upTo.apply(4e-3),
                "chirp",
                upTo.apply(0.1),
                "apodisation",
                "raised-cosine",
                "input",
                input,
                "sections",
                table.apply(
                    4,
                    () ->
                        upTo.apply(5)
                            + ":"
                            + upTo.apply(5e-4)
                            + ":"
                            + upTo.apply(180)
                            + ":"
                            + upTo.apply(360))));
    for (Result result : results) {
      result
          .tables()
          .get(0)
          .rows()
          .forEach(row -> assertEquals(1, (Double) row.get(1) + (Double) row.get(2), 1e-9));
    }
  }

  @Test
  void opaqueAndNearlyClearMedia() {
    Result metal = run(new LayerStack(), "wavelengths", 850, "layers", "0.2+5i:10um");
    assertEquals((0.64 + 25) / (1.44 + 25), cell(metal, "", "reflectance"), 1e-12);
    assertEquals(0, cell(metal, "", "transmittance"), 1e-300);
    for (int angle : new int[] {0, 30, 70}) {
      Function<String, Result> onto =
          exit ->
              run(
                  new LayerStack(),
                  "wavelengths",
                  850,
                  "incident",
                  1.8,
                  "exit",
                  exit,
                  "angle",
                  angle,
                  "polarisation",
                  "p");
      assertEquals(
          cell(onto.apply("1.52"), "", "reflectance"),
          cell(onto.apply("1.52+3e-8i"), "", "reflectance"),
          1e-6);
      assertEquals(
          cell(onto.apply("1.52"), "", "transmittance"),
          cell(onto.apply("1.52+3e-8i"), "", "transmittance"),
          1e-6);
    }
  }

  /** κL = 1000, whole, cut by a phase step, and apodised. */
  @ParameterizedTest
  @CsvSource({"100mm, none", "'50mm,50mm:0:0:180deg', none", "100mm, raised-cosine"})
  void aVeryStrongGratingStaysFinite(String sections, String apodisation) {
    Result result =
        run(
            new Grating(),
            "wavelengths",
            "1550.05,1550.3",
            "modulation",
            1000 * 1.55005 / (Math.PI * 1e5),
            "sections",
            sections,
            "apodisation",
            apodisation);
    result
        .tables()
        .get(0)
        .rows()
        .forEach(row -> assertEquals(1, (Double) row.get(1) + (Double) row.get(2), 1e-9));
    assertEquals(1, (Double) column(result, "", "reflectance").get(1), 1e-9);
  }

  /**
   * A chirp C disperses by 1/(c·C); on a birefringent grating's slow peak only that axis reflects.
   */
  @Test
  void dispersionAndPolarisationDependentLoss() {
    Result chirped =
        run(
            new Grating(),
            "wavelengths",
            1550.05,
            "modulation",
            2e-5,
            "chirp",
            0.04,
            "sections",
            "100mm",
            "apodisation",
            "raised-cosine");
    assertEquals(1 / (0.299792458 * 0.04), cell(chirped, "", "reflectedDispersionPsPerNm"), 1);
    Result turned =
        run(
            new Grating(),
            "wavelengths",
            2 * 534.5 * 1.46,
            "modulation",
            1e-4,
            "sections",
            "10mm:0.02:30deg");
    assertEquals(
        20 * Math.log10(Math.cosh(Math.PI * 1e-4 * 1e4 / (2 * 0.5345 * 1.46))),
        cell(turned, "", "transmittedPdlDb"),
        1e-3);
  }

  private static Map<String, Object> describe(
      PerturbedFibre fibre, Scattering stretch, Jones input, double wavelength) {
    Polarised light = new Polarised(input, fibre.indexX(), fibre.indexY());
    Map<String, Object> actual = new HashMap<>(amplitudes(stretch, input));
    actual.put(
        "envelope_out",
        conjugate(
            input.through(
                fibre
                    .phases(-2 * Math.PI / wavelength * fibre.length())
                    .times(stretch.transmission()))));
    actual.putAll(
        Map.of("R", light.share(stretch.reflection()), "T", light.share(stretch.transmission())));
    return actual;
  }

  private static Map<String, Object> amplitudes(Scattering stretch, Jones input) {
    return Map.of(
        "reflected",
        conjugate(input.through(stretch.reflection())),
        "transmitted",
        conjugate(input.through(stretch.transmission())));
  }

  private static Map<String, Object> powers(Result result) {
    Map<String, Object> actual = new HashMap<>();
    Map.of(
            "R",
            "reflectance",
            "T",
            "transmittance",
            "delay_r_ps",
            "reflectedDelayPs",
            "delay_t_ps",
            "transmittedDelayPs")
        .forEach((key, own) -> actual.put(key, column(result, "", own).get(0)));
    return actual;
  }

  private static List<Complex> conjugate(Jones light) {
    return List.of(light.x().conjugate(), light.y().conjugate());
  }

  private static Jones input(WaveCase given) {
    List<Complex> parts =
        each(
            given.in("input_jones"),
            part -> new Complex(part.get(0).asDouble(), -part.get(1).asDouble()));
    return new Jones(parts.get(0), parts.get(1));
  }
}
