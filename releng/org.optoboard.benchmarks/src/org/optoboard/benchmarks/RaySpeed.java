package org.optoboard.benchmarks;

import static org.optoboard.benchmarks.Markdown.amount;
import static org.optoboard.benchmarks.Markdown.row;
import static org.optoboard.benchmarks.Markdown.times;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.optoboard.engine.Request;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Walls;
import org.optoboard.rays.kernel.Kernels;

/** The ray solvers, beside a vectorised C kernel and Embree. */
final class RaySpeed {
  private final Path programs;
  private final Map<String, Double> kernels = new HashMap<>();
  private final double c;
  private final double embree;

  /** Measures the yardsticks and the kernels; the compiled programs lie in a folder. */
  RaySpeed(Path programs) throws RunnerException {
    this.programs = programs;
    c = Programs.nanosPerRay(programs.resolve("kernel"));
    embree = Programs.nanosPerRay(programs.resolve("mesh"));
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(KernelBenchmark.class.getName())
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    for (RunResult result : new Runner(options.build()).run()) {
      String name =
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam("twin");
      kernels.put(name, result.getPrimaryResult().getScore());
    }
    Kernels.warmUp();
  }

  void print() {
    printBend();
    printLinks();
    printScaling();
    printMultiport();
  }

  private void printBend() {
    Markdown.table(
        "bend-r10, one thread, warm",
        "",
        "Time per ray",
        "Against the C kernel",
        "Faster than Embree");
    bendRow("Embree 3, 2,000 facets", embree);
    bendRow("C kernel, propagation alone", c);
    bendRow("Vector kernel, propagation alone (JMH)", kernel("bend vector"));
    bendRow("Scalar kernel, propagation alone (JMH)", kernel("bend scalar"));
    bendRow(
        "`analytic`, whole solve of 10⁸ rays",
        nanosPerRay(Links.of(Links.point(277_778), Links::bend), "analytic", 2));
    bendRow(
        "`reference`, whole solve",
        nanosPerRay(Links.of(Links.point(90), Links::bend), "reference", 20));
  }

  private void bendRow(String name, double nanos) {
    row(name, amount(nanos, "ns"), times(nanos / c), times(embree / nanos));
  }

  private void printLinks() {
    Markdown.table(
        "Other links: whole solve per ray, one thread, warm",
        "Link",
        "`analytic`",
        "`reference`",
        "`multiport`");
    Launch launch = Links.point(360);
    linkRow("1 m straight", Links.of(launch, g -> g.straight(1000).detector("rx")));
    linkRow("Splitter, 100 mm before and after", Links.of(launch, Links::splitter));
    linkRow(
        "Taper from 70 to 35 µm",
        Links.of(launch, g -> g.straight(10).taper(5, 0.035, false).straight(10).detector("rx")));
    linkRow("50 segments", Links.of(launch, g -> Links.winding(g, 25, "rx")));
    linkRow("100 crossings", Links.crossed(Links.LAYER, Links.WIDTH, launch, 100, Math.PI / 2));
    Walls rough =
        new Walls(
            false,
            false,
            false,
            false,
            Walls.Polarisation.MEAN,
            new Walls.Roughness(5e-5, 3e-3, 3e-3, 1));
    Layer layer = Links.layer(1.56, 0.25, Links.WIDTH, 0, rough);
    linkRow(
        "bend-r10 with walls 50 nm rough",
        Links.of(layer, Links.WIDTH, launch, Links::bend).build());
  }

  private static void linkRow(String name, Layout layout) {
    boolean ideal = layout.layers().get(0).walls().effects().isEmpty();
    row(
        name,
        amount(nanosPerRay(layout, "analytic", 40), "ns"),
        amount(nanosPerRay(layout, "reference", 4), "ns"),
        ideal ? amount(nanosPerRay(layout, "multiport", 40), "ns") : "refuses");
  }

  private void printScaling() {
    Markdown.table("Scale", "", "Measured");
    Layout metre = Links.of(Links.point(90), g -> g.straight(1000).detector("rx"));
    double bounces =
        best(
            metre,
            10,
            r -> r.withSolver("reference", Map.of()).withThreads(1).withAnalyses(Map.of()));
    row(
        "Vector kernel against `reference` on the 1 m straight, no analyses",
        times(bounces * 1e9 / KernelBenchmark.RAYS / kernel("metre vector")));
    Layout large = Links.of(Links.point(100_000), Links::bend);
    row(
        "Two threads against one",
        times(best(large, 3, r -> r.withThreads(1)) / best(large, 3, r -> r.withThreads(2))));
    double thousand = best(board(1000), 3, r -> r);
    row("1,000 links of 10 segments and 32,400 rays, all cores", amount(thousand, "s"));
    row("Ten times the links", times(best(board(10_000), 3, r -> r) / thousand));
    String command = programs.resolve("optoboard").toString();
    String board = programs.resolve("bend-r10.opcb").toString();
    row(
        "Cold `optoboard run` on bend-r10, whole process",
        amount(Programs.bestSeconds(5, () -> Programs.run(command, "run", board)), "s"));
    String peak = programs.resolve("peak").toString();
    Programs.run(
        "/usr/bin/time",
        "-o",
        peak,
        "-f",
        "%M",
        command,
        "run",
        programs.resolve("large.opcb").toString());
    row(
        "Peak memory of that process with 10⁸ rays",
        amount(Double.parseDouble(Programs.run("cat", peak)) / 1024, "MB"));
  }

  /**
   * Times the stages by leaving them out, since a sampling profiler books inlined vector code to
   * the wrong methods. The runs take turns, so that a change in the machine's speed meets them all.
   */
  private static void printMultiport() {
    Launch point = Links.point(360);
    Layout link = Links.of(point, g -> Links.winding(g, 25, "rx"));
    Layout launch = Links.of(point, g -> g.straight(5).arc(30, 0.1).straight(6).detector("rx"));
    UnaryOperator<Request> analytic = on("analytic");
    UnaryOperator<Request> multiport = on("multiport");
    double[] seconds = new double[4];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    for (int round = 0; round < 100; round++) {
      double[] now = {
        best(link, 3, analytic),
        best(link, 3, multiport),
        best(link, 3, r -> multiport.apply(r).withAnalyses(Map.of())),
        best(launch, 3, r -> analytic.apply(r).withAnalyses(Map.of()))
      };
      Arrays.setAll(seconds, i -> Math.min(seconds[i], now[i]));
    }
    Markdown.table("50 segments, one thread", "", "Time per ray", "Faster than `analytic`");
    String[] names = {
      "`analytic`",
      "`multiport`",
      "`multiport` without the link's figures",
      "The first three segments in closed form, without figures"
    };
    for (int i = 0; i < names.length; i++) {
      row(
          names[i],
          amount(seconds[i] * 1e9 / (double) point.rays(), "ns"),
          times(seconds[0] / seconds[i]));
    }
  }

  private static Layout board(int links) {
    LayoutBuilder board = new LayoutBuilder(Links.WAVELENGTH);
    for (int i = 0; i < links; i++) {
      String id = Integer.toString(i);
      Pose start = new Pose(i % 10 * 60, i / 40.0, 0);
      board.guide(
          "w" + id,
          Links.LAYER,
          start,
          Links.WIDTH,
          g -> Links.winding(g.source("tx" + id, Links.point(90)), 5, "rx" + id));
    }
    return board.build();
  }

  private double kernel(String name) {
    return Objects.requireNonNull(kernels.get(name));
  }

  /** One thread, and for {@code multiport} no library on the disk. */
  private static UnaryOperator<Request> on(String solver) {
    Map<String, String> arguments =
        solver.equals("multiport") ? Map.of("library", "none") : Map.of();
    return request -> request.withSolver(solver, arguments).withThreads(1);
  }

  private static double nanosPerRay(Layout layout, String solver, int runs) {
    double seconds = best(layout, runs, on(solver));
    return seconds * 1e9 / (double) layout.sources().get(0).launch().rays();
  }

  private static double best(Layout layout, int runs, UnaryOperator<Request> request) {
    return IntStream.range(0, runs)
        .mapToDouble(run -> Links.simulate(layout, request).solveSeconds())
        .min()
        .orElseThrow();
  }
}
