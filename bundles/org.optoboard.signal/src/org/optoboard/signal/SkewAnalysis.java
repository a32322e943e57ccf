package org.optoboard.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.Bench;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Ribbon;

/** How far the mean delays of each bus's channels lie apart. */
public final class SkewAnalysis implements BoardAnalysis {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("bus", "Bus", ""),
          new Table.Column("links", "Links", ""),
          new Table.Column("skewPs", "Skew", "ps"),
          new Table.Column("earliest", "Earliest", ""),
          new Table.Column("latest", "Latest", ""));

  @Override
  public Result run(Bench bench, Arguments arguments, Progress progress) {
    Map<String, List<LinkResult>> byGuide =
        bench.simulation().sources().stream()
            .flatMap(source -> source.intendedLinks().stream())
            .filter(link -> link.figure("meanDelayPs").isPresent())
            .collect(Collectors.groupingBy(link -> link.source().site().guide()));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<Double> skews = new ArrayList<>();
    for (Ribbon bus : bench.layout().ribbons()) {
      List<LinkResult> links =
          bus.guides().stream()
              .flatMap(guide -> byGuide.getOrDefault(guide, List.of()).stream())
              .sorted(Comparator.comparingDouble(SkewAnalysis::delay))
              .toList();
      if (!links.isEmpty()) {
        LinkResult last = links.get(links.size() - 1);
        double skew = delay(last) - delay(links.get(0));
        skews.add(skew);
        rows.add(
            Table.row(
                bus.id(), links.size(), skew, links.get(0).source().id(), last.source().id()));
      }
    }
    Result.Builder result =
        Result.builder()
            .figure(
                "maxSkewPs",
                "Largest skew",
                "ps",
                skews.stream().mapToDouble(Double::doubleValue).max())
            .table(new Table("skew", "Skew within each bus", COLUMNS, rows));
    return (rows.isEmpty() ? result.warning("no bus has a link with a delay") : result).build();
  }

  private static double delay(LinkResult link) {
    return link.figure("meanDelayPs").orElseThrow();
  }
}
