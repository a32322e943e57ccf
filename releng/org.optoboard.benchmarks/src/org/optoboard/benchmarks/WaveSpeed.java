package org.optoboard.benchmarks;

import static org.optoboard.benchmarks.Markdown.amount;
import static org.optoboard.benchmarks.Markdown.row;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Simulator;

/** The wave solvers, and the full-vector one beside MPB. */
final class WaveSpeed {
  /** The UCL rib with 0.5 µm sides, after Hadley. */
  private static final double RIB_INDEX = 3.413132;

  private static final Pattern MPB_INDEX = Pattern.compile("(?m)^index (\\S+)");

  private final Simulator simulator = Simulator.installed();

  void print(Path programs) {
    Markdown.table("Wave solvers, one thread, warm", "Case", "Time");
    String radius = Double.toString(100 / (2 * Math.PI * Math.sqrt(1.46 * 1.46 - 1.45 * 1.45)));
    Map<String, String> fibre = Map.of("wavelength", "1um", "radius", radius);
    time(
        "All "
            + amount(solve("fibre-modes", fibre, false).figure("count").orElseThrow(), "")
            + " exact modes of a V = 100 fibre",
        "fibre-modes",
        fibre,
        false,
        5);
    time(
        "A slab with 200 TE and 200 TM modes",
        "planar-modes",
        Map.of("cover", "1.55", "layers", "1.57:339.5um"),
        false,
        300);
    time(
        "2,000 points of a 10 mm chirped grating",
        "grating",
        Map.of("chirp", "0.04", "wavelengths", "1549nm:1551nm:2000"),
        true,
        10);
    Map<String, String> bragg =
        Map.of(
            "wavelength",
            "1um",
            "radius",
            "1.3278",
            "rings",
            "1.49:0.2133,1.17:0.346",
            "ringCount",
            "32",
            "outer",
            "1.49",
            "span",
            "100",
            "points",
            "200");
    time("200 points of a 32-ring fibre's loss spectrum", "bragg-fibre", bragg, true, 10);
    printRib(programs.resolve("rib.ctl"));
  }

  private void printRib(Path model) {
    Markdown.table("The UCL rib's quasi-TE index to 10⁻⁴", "Solver", "Error", "Time");
    Map<String, String> rib = Map.of("side", "0.5", "tolerance", "1e-4");
    double index =
        (Double)
            Objects.requireNonNull(
                solve("channel-modes", rib, false).tables().get(0).rows().get(0).get(1));
    ribRow(
        "`channel-modes`, both polarisations",
        index,
        Programs.bestSeconds(8, () -> solve("channel-modes", rib, false)));
    for (int pixels : new int[] {8, 12, 16, 24, 32, 48, 64}) {
      long start = System.nanoTime();
      Matcher found = MPB_INDEX.matcher(Programs.run("mpb", "pixels=" + pixels, model.toString()));
      double seconds = (System.nanoTime() - start) * 1e-9;
      double theirs = found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
      if (Math.abs(theirs - RIB_INDEX) <= 1e-4 || pixels == 64) {
        ribRow("MPB, " + pixels + " pixels per µm, whole process", theirs, seconds);
        return;
      }
    }
  }

  private static void ribRow(String name, double index, double seconds) {
    row(
        name,
        String.format(Locale.ROOT, "%.0e", Math.abs(index - RIB_INDEX)),
        amount(1000 * seconds, "ms"));
  }

  private void time(
      String name, String analysis, Map<String, String> arguments, boolean plots, int runs) {
    row(
        name,
        amount(1000 * Programs.bestSeconds(runs, () -> solve(analysis, arguments, plots)), "ms"));
  }

  private Result solve(String analysis, Map<String, String> arguments, boolean plots) {
    try {
      Result result = simulator.solve(analysis, arguments, plots, Progress.NONE);
      if (!result.warnings().isEmpty()) {
        throw new IllegalStateException(analysis + ": " + result.warnings());
      }
      return result;
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }
}
