package org.optoboard.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.Bench;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Detector;

/**
 * The power from every source on every detector, and what each detector gets that is not its own.
 */
public final class CrosstalkMatrix implements BoardAnalysis {
  private static final Parameter<Double> FLOOR =
      Parameter.number(
          "floor",
          "dB",
          -60,
          -200,
          -1,
          "The level that stands for no light, in the map and in the worst figure.");

  /** A larger matrix is shown with several sources and detectors in one bin. */
  private static final int MOST_BINS = 512;

  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("source", "Source", ""),
          new Table.Column("detector", "Detector", ""),
          new Table.Column("couplingDb", "Against the source", "dB"),
          new Table.Column("crosstalkDb", "Against the detector's signal", "dB"));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FLOOR);
  }

  @Override
  public Result run(Bench bench, Arguments arguments, Progress progress) {
    List<SourceResult> sources = bench.simulation().sources();
    Map<String, Double> signal = new HashMap<>();
    sources.forEach(
        s ->
            s.intendedLinks()
                .forEach(
                    l -> signal.merge(l.detector().id(), l.budget().transmission(), Math::max)));
    Map<String, Double> stray = new HashMap<>();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (SourceResult source : sources) {
      List<LinkResult> crosstalk = new ArrayList<>(source.links());
      crosstalk.removeAll(source.intendedLinks());
      for (LinkResult link : crosstalk) {
        double power = link.budget().transmission();
        Double own = signal.get(link.detector().id());
        rows.add(
            Table.row(
                source.source().id(),
                link.detector().id(),
                level(power),
                own == null ? null : level(power / own)));
        stray.merge(link.detector().id(), power / (own == null ? 1 : own), Double::sum);
      }
    }
    double floor = arguments.get(FLOOR);
    double worst =
        stray.values().stream().mapToDouble(CrosstalkMatrix::level).reduce(floor, Math::max);
    Result.Builder result =
        Result.builder()
            .figure("worstCrosstalkDb", "Worst crosstalk, all sources together", "dB", worst)
            .table(new Table("crosstalk", "Crosstalk", COLUMNS, rows));
    List<Detector> detectors = bench.layout().detectors();
    return (sources.isEmpty() || detectors.isEmpty()
            ? result
            : result.map(map(sources, detectors, floor)))
        .build();
  }

  private static FieldMap map(List<SourceResult> sources, List<Detector> detectors, double floor) {
    Map<String, Integer> numbers = new HashMap<>();
    detectors.forEach(detector -> numbers.put(detector.id(), numbers.size()));
    int columns = Math.min(MOST_BINS, detectors.size());
    int rows = Math.min(MOST_BINS, sources.size());
    double[] levels = new double[columns * rows];
    Arrays.fill(levels, floor);
    for (int i = 0; i < sources.size(); i++) {
      for (LinkResult link : sources.get(i).links()) {
        int column = numbers.getOrDefault(link.detector().id(), 0) * columns / detectors.size();
        int bin = i * rows / sources.size() * columns + column;
        levels[bin] = Math.max(levels[bin], level(link.budget().transmission()));
      }
    }
    return new FieldMap(
        "crosstalkMatrix",
        "Crosstalk matrix",
        new FieldMap.Side(
            new Axis("Detector, in the order of the file", ""),
            0.5,
            detectors.size() + 0.5,
            columns),
        new FieldMap.Side(
            new Axis("Source, in the order of the file", ""), 0.5, sources.size() + 0.5, rows),
        new Axis("Power against the source", "dB"),
        levels);
  }

  private static double level(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
