package org.optoboard.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkResult;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/**
 * All that one simulation of a study gave.
 *
 * @param links the links that the study names
 * @param dark those that it names, but that get no light
 * @param results of the analyses of the whole board, and of those without one, by id
 */
record Outcome(List<LinkResult> links, List<String> dark, Map<String, Result> results) {
  /** One number, or the lack of one. */
  record Entry(String figure, Axis axis, String subject, OptionalDouble value) {}

  static String name(LinkResult link) {
    return link.source().id() + " → " + link.detector().id();
  }

  /** Every figure, and every number in the named rows of the tables outside the links. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (LinkResult link : links) {
      link.results().values().forEach(result -> addFigures(result, name(link), entries));
    }
    results.forEach(
        (id, result) -> {
          addFigures(result, id, entries);
          result.tables().forEach(table -> addCells(table, entries));
        });
    return entries;
  }

  Reading reading() {
    Map<String, Map<String, Double>> values = new LinkedHashMap<>();
    for (Entry entry : entries()) {
      if (entry.value().isPresent()) {
        values
            .computeIfAbsent(entry.figure(), key -> new LinkedHashMap<>())
            .putIfAbsent(entry.subject(), entry.value().getAsDouble());
      }
    }
    return new Reading(values, null);
  }

  /** What each figure is, also for a column of a table that has no rows. */
  Map<String, Axis> axes() {
    Map<String, Axis> axes = new LinkedHashMap<>();
    entries().forEach(entry -> axes.putIfAbsent(entry.figure(), entry.axis()));
    for (Result result : results.values()) {
      for (Table table : result.tables()) {
        if (table.rows().isEmpty()) {
          table.columns().stream()
              .skip(1)
              .forEach(c -> axes.putIfAbsent(c.key(), new Axis(c.label(), c.unit())));
        }
      }
    }
    return axes;
  }

  private static void addFigures(Result result, String subject, List<Entry> entries) {
    for (Figure figure : result.figures()) {
      entries.add(
          new Entry(
              figure.key(), new Axis(figure.label(), figure.unit()), subject, figure.value()));
    }
  }

  private static void addCells(Table table, List<Entry> entries) {
    Set<Object> names = new HashSet<>();
    if (table.rows().stream()
        .allMatch(row -> !row.isEmpty() && row.get(0) instanceof String name && names.add(name))) {
      for (List<@Nullable Object> row : table.rows()) {
        for (int i = 1; i < row.size(); i++) {
          Table.Column column = table.columns().get(i);
          Object cell = row.get(i);
          if (!(cell instanceof String)) {
            OptionalDouble value =
                cell instanceof Number number
                    ? OptionalDouble.of(number.doubleValue())
                    : OptionalDouble.empty();
            entries.add(
                new Entry(
                    column.key(),
                    new Axis(column.label(), column.unit()),
                    String.valueOf(row.get(0)),
                    value));
          }
        }
      }
    }
  }
}
