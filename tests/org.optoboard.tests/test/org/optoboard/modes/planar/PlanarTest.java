package org.optoboard.modes.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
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
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;
import org.optoboard.waves.WaveCase;

class PlanarTest {
  private static final Map<String, String> COLUMNS =
      Map.of(
          "n_eff",
          "nEff",
          "b",
          "b",
          "confinement",
          "confinement",
          "group_index",
          "groupIndex",
          "n_eff_im",
          "nEffImag",
          "loss_db_cm",
          "lossDbPerCm");

  static List<WaveCase> stacks() throws IOException {
    return WaveCase.of("modes", "slab", "multilayer", "multilayer_complex");
  }

  /** The complex modes are found without the guesses that the cases give. */
  @ParameterizedTest
  @MethodSource("stacks")
  void references(WaveCase given) {
    boolean slab = given.method().equals("slab");
    boolean complex = given.method().equals("multilayer_complex");
    String layers =
        slab
            ? given.number("n_core") + ":" + given.number("thickness_um")
            : films(given.in("layers"), "n", "k");
    Result result =
        run(
            new PlanarModes(),
            "wavelength",
            given.wavelength(),
            "substrate",
            given.in("n_substrate"),
            "cover",
            given.in("n_cover"),
            "layers",
            layers,
            "leakyAbove",
            complex ? 1.51 : 0);
    Map<String, Object> actual = new HashMap<>(Map.of("v", figure(result, "v")));
    for (Polarisation polarisation : Polarisation.values()) {
      String name = polarisation == Polarisation.TE ? "Te" : "Tm";
      String suffix = "_" + name.toLowerCase(Locale.ROOT);
      COLUMNS.forEach(
          (key, own) ->
              actual.put(
                  key + suffix,
                  column(result, polarisation.name(), own).stream()
                      .limit(complex ? 2 : 99)
                      .toList()));
      actual.put("count" + suffix, figure(result, "count" + name));
      actual.put("first_cutoff_v" + suffix, figure(result, "firstCutOffV" + name));
      actual.put("splitting" + suffix, List.of(figure(result, "splitting" + name)));
      actual.put(
          "coupling_length_um" + suffix, List.of(figure(result, "couplingLength" + name + "Um")));
      if (slab) {
        actual.put("field" + suffix, fields(given, polarisation));
      }
    }
    given.check(actual);
  }

  /** The cases count the depth from the cover, and scale the cosine in the core to 1. */
  private static List<List<Double>> fields(WaveCase given, Polarisation polarisation) {
    double core = given.number("n_core");
    double thickness = given.number("thickness_um");
    Stack stack = Stack.slab(given.number("n_substrate"), core, thickness, given.number("n_cover"));
    PlanarGuide guide = new PlanarGuide(stack, polarisation, given.number("wavelength_um"));
    List<List<Double>> fields = new ArrayList<>();
    for (int order = 0; order < guide.count(); order++) {
      PlanarMode mode = guide.mode(order);
      PlanarField field = mode.field();
      double phase =
          guide.waveNumber()
              * thickness
              / 10
              * Math.sqrt(core * core - mode.index() * mode.index());
      double top = field.at(thickness);
      double amplitude =
          Math.copySign(
              Math.hypot(
                  top, (field.at(0.9 * thickness) - top * Math.cos(phase)) / Math.sin(phase)),
              top);
      fields.add(each(given.in("field_x_um"), x -> field.at(thickness - x.asDouble()) / amplitude));
    }
    return fields;
  }

  @Test
  void leakySolutionsOfTheSlab() throws IOException {
    WaveCase given = WaveCase.of("modes", "slab_leaky").get(0);
    double half = given.number("v_half") / Math.sqrt(1.51 * 1.51 - 1.5 * 1.5);
    Result result =
        run(
            new PlanarModes(),
            "wavelength",
            2000 * Math.PI,
            "substrate",
            1.5,
            "cover",
            1.5,
            "layers",
            "1.51:" + 2 * half,
            "leakyAbove",
            1.3,
            "leakyImag",
            0.1);
    Map<String, List<Double>> actual = new HashMap<>();
    for (JsonNode branch : given.in("branches")) {
      // Below the two guided modes, an even and an odd solution take turns.
      String label = "TE" + (2 * branch.asInt() - 2);
      Complex square =
          new Complex(cell(result, label, "nEff"), cell(result, label, "nEffImag"))
              .square()
              .negated();
      Complex z = square.plus(1.51 * 1.51).sqrt().times(half);
      Complex w = square.plus(1.5 * 1.5).sqrt().timesI().times(-half);
      Map.of(
              "z_re",
              z.re(),
              "z_im_abs",
              Math.abs(z.im()),
              "w_re",
              w.re(),
              "w_im_abs",
              Math.abs(w.im()))
          .forEach((key, value) -> actual.computeIfAbsent(key, k -> new ArrayList<>()).add(value));
    }
    given.check(actual);
  }

  /** Behind a millimetre of cladding the two cores' modes are one pair, and neither is lost. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 1000})
  void distantCoresKeepBothModes(double gap) {
    Result one = run(new PlanarModes(), "cover", 1.55, "layers", "1.56:3um");
    Result two =
        run(new PlanarModes(), "cover", 1.55, "layers", "1.56:3um,1.55:" + gap + "um,1.56:3um");
    assertEquals(2 * figure(one, "countTe"), figure(two, "countTe"));
    for (String label : List.of("TE0", "TE1")) {
      assertEquals(cell(one, "TE0", "nEff"), cell(two, label, "nEff"), 1e-13);
      assertEquals(cell(one, "TE0", "groupIndex"), cell(two, label, "groupIndex"), 1e-9);
    }
  }

  /** A symmetric slab has ⌈V/π⌉ modes, also a billionth above a cut-off. */
  @ParameterizedTest
  @CsvSource({"1.000000001, 2", "0.999999999, 1", "0.000001, 1", "2999.5, 3000"})
  void theCountFollowsTheCutOffs(double halfTurns, int count) {
    double thickness = halfTurns * 0.85 / 2 / Math.sqrt(1.57 * 1.57 - 1.55 * 1.55);
    PlanarGuide guide =
        new PlanarGuide(Stack.slab(1.55, 1.57, thickness, 1.55), Polarisation.TM, 0.85);
    assertEquals(count, guide.count());
    assertTrue(guide.mode(count - 1).b() > 0);
  }

  /** The contour search shares nothing with the phase count; a trace of absorption invokes it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void bothSearchesFindTheSameModesOfRandomStacks(int seed) {
    Random random = new Random(seed);
    String layers =
        IntStream.range(0, 6)
            .mapToObj(i -> 1.4 + 0.3 * random.nextDouble() + ":" + 3 * random.nextDouble())
            .collect(Collectors.joining(","));
    Result clear = run(new PlanarModes(), "substrate", 1.45, "layers", layers);
    Result absorbing = run(new PlanarModes(), "substrate", "1.45+1e-9i", "layers", layers);
    assertEquals(column(clear, "", "label"), column(absorbing, "", "label"));
    for (Object label : column(clear, "", "label")) {
      assertEquals(
          cell(clear, label.toString(), "nEff"), cell(absorbing, label.toString(), "nEff"), 1e-10);
    }
  }

  /** N² = ε₁ε₂/(ε₁ + ε₂). */
  @Test
  void aMetalCarriesASurfacePlasmon() {
    Result result =
        run(new PlanarModes(), "substrate", "0.2+5i", "cover", 1.5, "layers", "1.5:1um");
    Complex metal = new Complex(0.2, 5).square();
    Complex expected = metal.times(2.25).over(metal.plus(2.25)).sqrt();
    assertEquals(List.of("TM0"), column(result, "", "label"));
    assertEquals(expected.re(), cell(result, "TM0", "nEff"), 1e-10);
    assertEquals(expected.im(), cell(result, "TM0", "nEffImag"), 1e-10);
  }

  @Test
  void noModeIsAnAnswer() {
    for (String layers : List.of("", "1.5:3um", "1.56:50nm")) {
      Result result = run(new PlanarModes(), "layers", layers);
      assertEquals(List.of(), column(result, "", "label"));
      assertTrue(result.warnings().get(0).startsWith("no mode is guided"));
    }
  }

  @Test
  void surfaceWaveDecaysAtItsClosedFormRatesEvenThroughThickLayers() {
    Complex metal = new Complex(0.2, 5);
    Complex glass = Complex.of(1.5);
    Complex index =
        metal.square().times(glass.square()).over(metal.square().plus(glass.square())).sqrt();
    Stack stack = new Stack(metal, List.of(new Film(metal, 3), new Film(glass, 20)), glass);
    double[] heights = {-0.1, 1, 2.9, 3, 3.5, 15, 24};
    double[] found = new LossyStack(stack, Polarisation.TM, 1).magnitudes(index, heights);
    for (int i = 0; i < heights.length; i++) {
      Complex medium = heights[i] < 3 ? metal : glass;
      double rate = 2 * Math.PI * index.square().minus(medium.square()).sqrt().re();
      assertEquals(-rate * Math.abs(heights[i] - 3), Math.log(found[i]), 1e-6);
    }
  }
}
