package org.optoboard.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Launch;

/** Presents the simulation of the board as it is drawn. */
final class Sections {
  /** Of more links than this, only those with most loss are shown with their plots. */
  private static final int MOST_IN_DETAIL = 4;

  private Sections() {}

  static List<StudyResult.Section> overview(Outcome outcome, Simulator simulator)
      throws InputException {
    List<StudyResult.Section> sections = new ArrayList<>();
    if (!outcome.links().isEmpty()) {
      sections.add(new StudyResult.Section("links", "Links", summary(outcome.links())));
    }
    for (Map.Entry<String, Result> result : outcome.results().entrySet()) {
      sections.add(
          new StudyResult.Section(
              result.getKey(),
              simulator.analyses().find(result.getKey()).info().label(),
              result.getValue()));
    }
    return sections;
  }

  /** The names of the links that are shown in detail. */
  static Map<String, String> detailed(Outcome outcome) {
    return outcome.links().stream()
        .sorted(Comparator.comparingDouble(link -> link.budget().transmission()))
        .limit(MOST_IN_DETAIL)
        .collect(Collectors.toMap(Outcome::name, link -> link.source().id(), (a, b) -> a));
  }

  /** All results of a link in one. */
  static StudyResult.Section detail(LinkResult link) {
    Result.Builder merged = Result.builder();
    link.warnings().forEach(merged::warning);
    link.results()
        .values()
        .forEach(
            result ->
                result
                    .figures()
                    .forEach(f -> merged.figure(f.key(), f.label(), f.unit(), f.value())));
    for (Result result : link.results().values()) {
      result.tables().forEach(merged::table);
      result.plots().forEach(merged::plot);
      result.maps().forEach(merged::map);
      result.warnings().forEach(merged::warning);
    }
    return new StudyResult.Section(
        "link-" + link.source().id() + "-" + link.detector().id(),
        "Link " + Outcome.name(link),
        merged.build());
  }

  private static Result summary(List<LinkResult> links) {
    Map<String, Table.Column> figures = new LinkedHashMap<>();
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    Map<List<Object>, Integer> conditions = new LinkedHashMap<>();
    for (LinkResult link : links) {
      List<String> own = new ArrayList<>(link.warnings());
      for (Result result : link.results().values()) {
        result
            .figures()
            .forEach(
                f -> figures.putIfAbsent(f.key(), new Table.Column(f.key(), f.label(), f.unit())));
        own.addAll(result.warnings());
      }
      own.forEach(
          warning ->
              warnings.computeIfAbsent(warning, w -> new ArrayList<>()).add(Outcome.name(link)));
      Launch launch = link.source().launch();
      conditions.merge(
          List.of(launch.describe(), (double) launch.rays(), link.walls()), 1, Integer::sum);
    }
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                new Table.Column("source", "Source", ""),
                new Table.Column("detector", "Detector", "")));
    columns.addAll(figures.values());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (LinkResult link : links) {
      List<@Nullable Object> row =
          new ArrayList<>(List.of(link.source().id(), link.detector().id()));
      figures.keySet().forEach(key -> row.add(link.figure(key)));
      rows.add(row);
    }
    Result.Builder result =
        Result.builder()
            .table(new Table("links", "Figures", columns, rows))
            .table(conditions(conditions));
    warnings.forEach(
        (warning, names) ->
            result.warning(
                names.get(0)
                    + (names.size() > 1 ? " and " + (names.size() - 1) + " more: " : ": ")
                    + warning));
    return result.build();
  }

  private static Table conditions(Map<List<Object>, Integer> counts) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    counts.forEach((key, links) -> rows.add(Table.row(key.get(0), key.get(1), key.get(2), links)));
    List<Table.Column> columns =
        List.of(
            new Table.Column("launch", "Launch", ""),
            new Table.Column("rays", "Rays", ""),
            new Table.Column("walls", "Walls", ""),
            new Table.Column("links", "Links", ""));
    return new Table("conditions", "How they were simulated", columns, rows);
  }
}
