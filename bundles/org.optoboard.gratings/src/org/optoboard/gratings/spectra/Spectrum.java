package org.optoboard.gratings.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** Wavelengths in micrometres, in the order in which the user gave them. */
record Spectrum(List<Double> wavelengths) {
  static final Table.Column WAVELENGTH = new Table.Column("wavelengthNm", "Wavelength", "nm");
  static final Table.Column REFLECTANCE = new Table.Column("reflectance", "Reflectance", "");
  static final Table.Column TRANSMITTANCE = new Table.Column("transmittance", "Transmittance", "");
  static final Table.Column REFLECTED_DELAY =
      new Table.Column("reflectedDelayPs", "Delay, reflected", "ps");
  static final Table.Column TRANSMITTED_DELAY =
      new Table.Column("transmittedDelayPs", "Delay, transmitted", "ps");

  private static final int MOST_POINTS = 200_000;

  /** The numbers at one wavelength, in the order of the columns; NaN where there is none. */
  interface Row {
    double[] at(double wavelength) throws InputException;
  }

  static Parameter<Spectrum> parameter(String preset) {
    return Parameter.of(
        "wavelengths",
        Spectrum.class,
        preset,
        "wavelength or from:to:count, ...",
        "In vacuum.",
        Spectrum::parse);
  }

  private static Spectrum parse(String text) {
    List<Double> all = new ArrayList<>();
    Inputs.rows(
        text,
        1,
        3,
        "wavelength or from:to:count",
        row -> all.addAll(range(row, MOST_POINTS - all.size())));
    if (all.isEmpty()) {
      throw new IllegalArgumentException("it needs a wavelength");
    }
    return new Spectrum(List.copyOf(all));
  }

  private static List<Double> range(List<String> row, int room) {
    double from = Inputs.cell("wavelength", row.get(0), "nm", 10, 1e9);
    double to = row.size() == 1 ? from : Inputs.cell("to", row.get(1), "nm", 10, 1e9);
    double count =
        row.size() == 1
            ? 1
            : row.size() == 2 ? 201 : Inputs.cell("count", row.get(2), "", 1, MOST_POINTS);
    if (count > room) {
      throw new IllegalArgumentException("a spectrum has at most " + MOST_POINTS + " points");
    }
    return Arrays.stream(Outputs.spaced(from, to, (int) count))
        .mapToObj(nanometres -> nanometres / 1000)
        .toList();
  }

  /**
   * The table "spectrum", with one plot for each unit among its columns. The first two columns are
   * reflectance and transmittance; of a single wavelength they are figures too, for sweeps.
   */
  Result.Builder describe(List<Table.Column> columns, Row row, boolean plots, Progress progress)
      throws InputException {
    List<double[]> values = new ArrayList<>();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (double wavelength : wavelengths) {
      progress.check();
      progress.report((double) rows.size() / wavelengths.size());
      double[] numbers = row.at(wavelength);
      values.add(numbers);
      List<@Nullable Object> cells = new ArrayList<>(List.of(Math.rint(wavelength * 1e12) / 1e9));
      Arrays.stream(numbers).mapToObj(Outputs::ifFinite).forEach(cells::add);
      rows.add(cells);
    }
    Result.Builder result =
        Result.builder()
            .figure(
                "peakReflectance",
                "Largest reflectance",
                "",
                Outputs.ifFinite(values.stream().mapToDouble(v -> v[0]).max().orElseThrow()))
            .figure(
                "leastTransmittance",
                "Least transmittance",
                "",
                Outputs.ifFinite(values.stream().mapToDouble(v -> v[1]).min().orElseThrow()))
            .table(
                new Table(
                    "spectrum",
                    "Spectrum",
                    Stream.concat(Stream.of(WAVELENGTH), columns.stream()).toList(),
                    rows));
    if (plots && wavelengths.size() > 1) {
      addPlots(columns, values, result);
    }
    return result;
  }

  private void addPlots(List<Table.Column> columns, List<double[]> values, Result.Builder result) {
    List<Integer> order =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparing(wavelengths::get))
            .toList();
    double[] nanometres = order.stream().mapToDouble(i -> 1000 * wavelengths.get(i)).toArray();
    Map<Axis, List<Curve>> groups = new LinkedHashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      String label = columns.get(c).label();
      Curve curve =
          Outputs.curve(
              label, nanometres, order.stream().mapToDouble(i -> values.get(i)[column]).toArray());
      String quantity = c < 2 ? "Share of the power" : label.replaceFirst(",.*", "");
      if (curve.size() > 0) {
        groups
            .computeIfAbsent(new Axis(quantity, columns.get(c).unit()), axis -> new ArrayList<>())
            .add(curve);
      }
    }
    groups.forEach(
        (axis, curves) ->
            result.plot(
                new Plot(
                    axis.label().replaceAll("\\W.*", "").toLowerCase(Locale.ROOT),
                    axis.label(),
                    Outputs.WAVELENGTH,
                    axis,
                    curves)));
  }
}
