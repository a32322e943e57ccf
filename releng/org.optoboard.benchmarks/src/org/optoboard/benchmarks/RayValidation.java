package org.optoboard.benchmarks;

import static org.optoboard.benchmarks.Markdown.amount;
import static org.optoboard.benchmarks.Markdown.row;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Walls;
import org.optoboard.rays.reference.ReferenceSolver;
import org.optoboard.rays.walls.WallOptics;

/** Our figures for the published calculations and measurements. */
final class RayValidation {
  private static final int RAYS = 1 << 20;
  private static final double CORE = 0.05;

  private RayValidation() {}

  static void print() throws InputException {
    printCalculations();
    printMeasurements();
  }

  private static void printCalculations() throws InputException {
    Markdown.table("Calculations", "Case", "OptoBoard");
    for (double aperture : new double[] {0.2, 0.25, 0.3}) {
      row(
          "Bandwidth × length, NA " + aperture,
          String.format(Locale.ROOT, "%.3f GHz·m", figure(filled(aperture, 1000), "bandwidthGHz")));
    }
    for (double length : new double[] {500, 1000}) {
      Layout layout = filled(0.25, length);
      row(
          "Reflections in " + amount(length, "mm"),
          amount(
              (double) ReferenceSolver.reflections(layout, layout.sources().get(0)) / 1e6,
              "million"));
    }
    Layout splitter = Links.of(Links.point(90), Links::splitter);
    row("Splitter", String.format(Locale.ROOT, "%.3f dB", figure(splitter, "lossDb")));
    Layout bend =
        Links.of(
            Links.point(90), g -> g.straight(20).arc(5, Math.PI / 2).straight(10).detector("rx"));
    row("`analytic` against `reference`, R = 5 mm", deviation(bend, "reference", Map.of()));
    row("`multiport`, 100 × 100 ports, R = 5 mm", deviation(bend, "multiport", ports(100)));
    row("`multiport`, 500 × 500 ports, splitter", deviation(splitter, "multiport", ports(500)));
    Walls tunnelling =
        new Walls(false, false, true, false, Walls.Polarisation.P, Walls.Roughness.NONE);
    WallOptics walls =
        new WallOptics(
            Links.layer(1.56, aperture(1.56, 1.53), CORE, 0, tunnelling), Links.WAVELENGTH);
    row(
        "Tunnelling",
        String.format(
            Locale.ROOT, "%.1e", 1 - walls.tunnelling(Math.cos(Math.toRadians(79.25)), 1, 5)));
  }

  private static void printMeasurements() {
    Markdown.table("Measurements", "Case", "Filled core", "Graded-index fibre", "Laser");
    Layer layer = Links.layer(1.556, aperture(1.556, 1.5264), CORE, 0, Walls.IDEAL);
    for (double radius : new double[] {5, 13.5, 30}) {
      Layer lossy = Links.layer(1.556, layer.numericalAperture(), CORE, 0.04, Walls.IDEAL);
      launches(
          "90° bend, R = " + radius + " mm",
          layer,
          "dB",
          launch ->
              figure(
                      Links.of(
                              lossy,
                              CORE,
                              launch,
                              g -> g.straight(10).arc(radius, Math.PI / 2).detector("rx"))
                          .build(),
                      "lossDb")
                  - 0.04);
    }
    for (double degrees : new double[] {90, 45, 20, 10}) {
      launches(
          "One crossing at " + amount(degrees, "°"),
          layer,
          "dB",
          launch ->
              figure(Links.crossed(layer, CORE, launch, 1, Math.toRadians(degrees)), "lossDb"));
    }
    launches(
        "50 crossings at 90°",
        layer,
        "dB",
        launch -> figure(Links.crossed(layer, CORE, launch, 50, Math.PI / 2), "lossDb"));
    launches(
        "The 100th crossing at 90°",
        layer,
        "dB",
        launch ->
            (figure(Links.crossed(layer, CORE, launch, 110, Math.PI / 2), "lossDb")
                    - figure(Links.crossed(layer, CORE, launch, 90, Math.PI / 2), "lossDb"))
                / 20);
    launches(
        "Bandwidth of a 1 m spiral",
        layer,
        "GHz",
        launch ->
            figure(Links.of(layer, CORE, launch, RayValidation::spiral).build(), "bandwidthGHz"));
    Optic offset = new Optic.Gap(0, layer.core(), 0.02, 0, 0, 0);
    launches(
        "Offset of 20 µm",
        layer,
        "dB",
        launch ->
            figure(
                Links.of(layer, CORE, launch, g -> g.optic(offset).straight(10).detector("rx"))
                    .build(),
                "lossDb"));
  }

  /** Half circles whose radius falls from 40 mm, up to a length of 1 m. */
  private static void spiral(GuideBuilder guide) {
    double left = 1000;
    for (double radius = 40; left > 0; radius -= 0.25) {
      guide.arc(radius, Math.min(Math.PI, left / radius));
      left -= Math.PI * radius;
    }
    guide.detector("rx");
  }

  private static void launches(
      String name, Layer layer, String unit, ToDoubleFunction<Launch> measure) {
    List<Launch> launches =
        List.of(
            new Launch.Area(CORE, CORE, Math.asin(layer.acceptance()), true, RAYS),
            new Launch.Fibre(CORE, 0.2, true, RAYS),
            new Launch.Vcsel(0.01, Math.toRadians(20), false, RAYS));
    Stream<String> figures =
        launches.stream()
            .map(
                launch ->
                    String.format(
                        Locale.ROOT,
                        unit.equals("dB") ? "%.3f %s" : "%.1f %s",
                        measure.applyAsDouble(launch),
                        unit));
    row(Stream.concat(Stream.of(name), figures).toArray(String[]::new));
  }

  private static Layout filled(double aperture, double length) {
    Layer layer = Links.layer(1.56, aperture, Links.WIDTH, 0, Walls.IDEAL);
    Launch launch =
        new Launch.Grid(Launch.GridPattern.RECT, Math.asin(layer.acceptance()), 0, 90, 360);
    return Links.of(layer, Links.WIDTH, launch, g -> g.straight(length).detector("rx")).build();
  }

  private static String deviation(Layout layout, String solver, Map<String, String> arguments) {
    LinkResult link = Links.simulate(layout, r -> r.withSolver(solver, arguments)).links().get(0);
    double power = link.budget().transmission() / figure(layout, "transmission") - 1;
    double bandwidth =
        link.figure("bandwidthGHz").orElseThrow() / figure(layout, "bandwidthGHz") - 1;
    return String.format(
        Locale.ROOT,
        "%.2f %% power, %.2f %% bandwidth",
        100 * Math.abs(power),
        100 * Math.abs(bandwidth));
  }

  private static Map<String, String> ports(int count) {
    return Map.of("library", "none", "positions", "" + count, "angles", "" + count);
  }

  private static double aperture(double core, double cladding) {
    return Math.sqrt(core * core - cladding * cladding);
  }

  private static double figure(Layout layout, String key) {
    return Links.simulate(layout, r -> r).links().get(0).figure(key).orElseThrow();
  }
}
