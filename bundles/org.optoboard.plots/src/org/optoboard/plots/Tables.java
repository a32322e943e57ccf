package org.optoboard.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkResult;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** Turns results into tables, whatever analyses they come from. */
public final class Tables {
  private Tables() {}

  /** One row for each link: its ends, and then every figure that any link has. */
  public static Table links(List<LinkResult> links) {
    Map<String, Table.Column> figures = new LinkedHashMap<>();
    for (LinkResult link : links) {
      for (Figure figure : figures(link)) {
        figures.putIfAbsent(
            figure.key(), new Table.Column(figure.key(), figure.label(), figure.unit()));
      }
    }
    List<Table.Column> columns = new ArrayList<>();
    columns.add(new Table.Column("source", "Source", ""));
    columns.add(new Table.Column("detector", "Detector", ""));
    columns.addAll(figures.values());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (LinkResult link : links) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(link.source().id());
      row.add(link.detector().id());
      figures.keySet().forEach(key -> row.add(link.figure(key)));
      rows.add(row);
    }
    return new Table("links", "Links", columns, rows);
  }

  /** The figures of all analyses of a link; of several with the same key, the first. */
  public static List<Figure> figures(LinkResult link) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    for (Result result : link.results().values()) {
      result.figures().forEach(figure -> figures.putIfAbsent(figure.key(), figure));
    }
    return List.copyOf(figures.values());
  }

  /** One row for each figure, with its value and its unit. */
  public static Table of(String key, String title, List<Figure> figures) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    figures.forEach(figure -> rows.add(Table.row(figure.label(), cell(figure), figure.unit())));
    List<Table.Column> columns =
        List.of(
            new Table.Column("figure", "Figure", ""),
            new Table.Column("value", "Value", ""),
            new Table.Column("unit", "Unit", ""));
    return new Table(key, title, columns, rows);
  }

  static @Nullable Object cell(Figure figure) {
    return figure.value().isEmpty()
        ? null
        : cell(figure.value().getAsDouble(), figure.key(), figure.unit());
  }

  /** The cell of a row, marked as its column needs. */
  public static @Nullable Object cell(Table table, List<@Nullable Object> row, int column) {
    Table.Column heading = table.columns().get(column);
    return cell(row.get(column), heading.key(), heading.unit());
  }

  /**
   * A value, marked so that {@link Wording#cell} shows the digits that it needs. A whole number
   * without a unit is a count, and has no decimals.
   */
  public static @Nullable Object cell(@Nullable Object value, String key, String unit) {
    return unit.isEmpty() && value instanceof Double real && real == real.intValue()
        ? Integer.valueOf(real.intValue())
        : Precise.of(value, key, unit);
  }

  /** What the user should know about a link and about its results. */
  public static List<String> warnings(LinkResult link) {
    Set<String> warnings = new LinkedHashSet<>(link.warnings());
    link.results().values().forEach(result -> warnings.addAll(result.warnings()));
    return List.copyOf(warnings);
  }

  /** Whether a column holds numbers, and so is set flush right. */
  public static boolean isNumeric(Table table, int column) {
    return table.rows().stream().noneMatch(row -> row.get(column) instanceof String);
  }
}
