package org.optoboard.gratings.bragg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Complex;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Film;
import org.optoboard.waves.WaveCase;

class BraggTest {
  static List<WaveCase> fibres() throws IOException {
    return WaveCase.of("bragg", "fibre.modes", "fibre.dispersion");
  }

  static List<WaveCase> designs() throws IOException {
    return WaveCase.of("bragg", "fibre.design");
  }

  /** Every mode is found by its name; the cases' starting values are not used. */
  @ParameterizedTest
  @MethodSource("fibres")
  void modes(WaveCase given) {
    given.check(Map.of("modes", each(given.in("modes"), mode -> describe(given, mode))));
  }

  private static Map<String, Object> describe(WaveCase given, JsonNode mode) {
    Object[] arguments = {
      "wavelength", mode.get("wavelength_um") + "um", "core", given.in("core_index"), "radius",
          given.in("core_radius_um"),
      "rings", films(given.in("ring_pattern"), "index", "extinction"), "ringCount",
          given.in("ring_count"), "outer", given.in("outer_index"),
      "mode", mode.get("label"), "points", 0
    };
    Result result = run(new BraggFibre(), arguments);
    Map<String, Object> actual = new HashMap<>();
    Map.of(
            "neff_re",
            "nEff",
            "neff_im",
            "nEffImag",
            "loss_dB_per_km",
            "lossDbPerKm",
            "group_index",
            "groupIndex",
            "dispersion_ps_per_nm_km",
            "dispersionPsPerNmKm")
        .forEach((key, own) -> actual.put(key, column(result, "", own).get(0)));
    if (mode.has("field_radii_um")) {
      List<Film> pattern =
          each(
              given.in("ring_pattern"),
              ring -> Film.of(ring.get("index").asDouble(), ring.get("thickness_um").asDouble()));
      RingFibre fibre =
          new RingFibre(
              Complex.ONE,
              given.number("core_radius_um"),
              Film.repeated(pattern, given.in("ring_count").asInt()),
              Complex.of(given.number("outer_index")),
              mode.get("wavelength_um").asDouble());
      BraggField field =
          BraggMode.find(fibre, FibreMode.parse("TE01"), Progress.NONE).orElseThrow().field();
      actual.put("hz", each(mode.get("field_radii_um"), r -> field.at(r.asDouble()).hz()));
      actual.put("ephi", each(mode.get("field_radii_um"), r -> field.at(r.asDouble()).ephi()));
    }
    return actual;
  }

  @Test
  void resonances() throws IOException {
    WaveCase given = WaveCase.of("bragg", "fibre.resonances").get(0);
    String rings = films(given.in("ring_pattern"), "index", "extinction");
    Table table =
        run(
                new BraggFibre(),
                "wavelength",
                1500,
                "span",
                1000,
                "radius",
                given.in("core_radius_um"),
                "rings",
                rings,
                "ringCount",
                2,
                "points",
                0)
            .tables()
            .get(1);
    List<Object> actual = new ArrayList<>();
    for (JsonNode ring : given.in("ring_pattern")) {
      List<List<Object>> rows =
          each(
              ring.get("orders"),
              q ->
                  table.rows().stream()
                      .filter(
                          row -> row.subList(0, 2).equals(List.of(actual.size() + 1, q.asInt())))
                      .findAny()
                      .orElseThrow());
      actual.add(
          Map.of(
              "resonance_um",
              rows.stream().map(row -> (Double) row.get(2) / 1000).toList(),
              "antiresonance_um",
              rows.stream().map(row -> (Double) row.get(3) / 1000).toList()));
    }
    given.check(Map.of("rings", actual));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void claddings(WaveCase given) {
    List<Object> common =
        List.of(
            "wavelength",
            given.wavelength(),
            "core",
            given.in("core_index"),
            "radius",
            given.in("core_radius_um"),
            "ringCount",
            given.in("ring_count"),
            "outer",
            given.in("outer_index"),
            "mode",
            "TE0,1");
    Result result =
        run(
            new BraggDesign(),
            Stream.concat(
                    common.stream(),
                    Stream.of("high", given.in("high_index"), "low", given.in("low_index")))
                .toArray());
    IntFunction<List<Double>> rings =
        design ->
            result.tables().get(1).rows().stream()
                .map(row -> (Double) row.get(design) / 1000)
                .toList();
    Function<JsonNode, Double> compared =
        pair -> {
          String pattern =
              given.in("high_index")
                  + ":"
                  + pair.get(0)
                  + ","
                  + given.in("low_index")
                  + ":"
                  + pair.get(1);
          return cell(
              run(
                  new BraggFibre(),
                  Stream.concat(common.stream(), Stream.of("rings", pattern, "points", 0))
                      .toArray()),
              "",
              "lossDbPerKm");
        };
    given.check(
        Map.of(
            "neff_estimate", figure(result, "nEffEstimate"),
            "quarter_wave_thicknesses_um", rings.apply(1).subList(0, 2),
            "node_thicknesses_um", rings.apply(2),
            "node_loss_dB_per_km", cell(result, "field-node", "lossDbPerKm"),
            "best_periodic_thicknesses_um", rings.apply(3).subList(0, 2),
            "best_periodic_loss_dB_per_km", cell(result, "optimised", "lossDbPerKm"),
            "compared_loss_dB_per_km", each(given.in("compare_thicknesses_um"), compared)));
  }

  /** Each further pair of rings takes the same factor off the loss, until that is not resolved. */
  @Test
  void aTinyLossIsRightOrReportedAsUnresolved() {
    IntFunction<Result> with = count -> run(new BraggFibre(), "ringCount", count, "points", 0);
    double factor = cell(with.apply(15), "", "nEffImag") / cell(with.apply(13), "", "nEffImag");
    assertEquals(
        1,
        cell(with.apply(27), "", "nEffImag") / cell(with.apply(25), "", "nEffImag") / factor,
        0.02);
    Result deep = with.apply(41);
    assertNull(column(deep, "", "nEffImag").get(0));
    assertTrue(deep.warnings().get(0).contains("below what doubles resolve"));
  }

  /**
   * To first order, a core's extinction adds n·k/N times its share of the power, here nearly all.
   */
  @Test
  void anAbsorbingCoreAddsItsLoss() {
    Result result = run(new BraggFibre(), "core", "1+1e-9i", "points", 0);
    assertEquals(1e-9 / cell(result, "", "nEff"), cell(result, "", "nEffImag"), 1e-12);
  }

  /** Behind an opaque ring nothing counts, so the ring may as well be the outer medium. */
  @Test
  void anOpaqueRingEqualsAnEndlessMedium() {
    Result ring =
        run(new BraggFibre(), "rings", "1.5+2i:20um", "ringCount", 1, "mode", "HE1,1", "points", 0);
    Result endless =
        run(new BraggFibre(), "ringCount", 0, "outer", "1.5+2i", "mode", "HE1,1", "points", 0);
    assertEquals(1, cell(ring, "", "nEffImag") / cell(endless, "", "nEffImag"), 1e-9);
  }

  /**
   * The rings of the OmniGuide are a quarter wave thick near 1.7 µm, and its least loss is at 1674
   * nm.
   */
  @Test
  void theSpectrumFollowsItsMode() {
    Result result =
        run(
            new BraggFibre(),
            "rings",
            "4.6:94.44nm,1.6:339.56nm",
            "wavelength",
            1600,
            "span",
            400,
            "points",
            201);
    Curve loss = result.plots().get(1).curves().get(0);
    int least =
        IntStream.range(0, 201).boxed().min(Comparator.comparingDouble(loss::y)).orElseThrow();
    assertEquals(1674, loss.x(least), 2);
    assertEquals(3.42e-4, Math.pow(10, loss.y(least)), 0.005e-4);
  }

  /** J·H′ − J′·H = 2i/(πz). */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0",
    "1.9, -0.3",
    "2.1, -0.3",
    "7, 1e-12",
    "0, 3",
    "0.5, 0.5",
    "30, 25",
    "400, -2"
  })
  void wronskians(double re, double im) {
    Complex z = new Complex(re, im);
    for (int order : new int[] {0, 1, 5, 12}) {
      ComplexBessel.Pair j = ComplexBessel.j(order, z);
      ComplexBessel.Pair h = ComplexBessel.hankel(order, z);
      Complex wronskian = j.value().times(h.derivative()).minus(j.derivative().times(h.value()));
      assertEquals(0, wronskian.times(z).minus(new Complex(0, 2 / Math.PI)).abs(), 1e-12);
    }
  }

  /** Y from Abramowitz and Stegun, table 9.1; and Im J(x + iy) = y·J′(x) for a tiny y. */
  @Test
  void tabulatedValuesAndTinyImaginaryParts() {
    assertEquals(0.0882569642, ComplexBessel.hankel(0, Complex.ONE).value().im(), 1e-10);
    assertEquals(0.2490154242, ComplexBessel.hankel(1, Complex.of(10)).value().im(), 1e-10);
    assertEquals(BesselJ.value(3, 10), ComplexBessel.hankel(3, Complex.of(10)).value().re(), 1e-14);
    assertEquals(
        -BesselJ.value(1, 3.3),
        ComplexBessel.j(0, new Complex(3.3, 1e-25)).value().im() * 1e25,
        1e-13);
  }
}
