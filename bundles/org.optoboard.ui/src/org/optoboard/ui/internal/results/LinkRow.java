package org.optoboard.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkResult;
import org.optoboard.api.result.Figure;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.Outcome;
import org.optoboard.geometry.Ribbon;
import org.optoboard.geometry.Source;
import org.optoboard.plots.Tables;
import org.optoboard.plots.Wording;
import org.optoboard.ui.internal.widgets.Column;

/**
 * A line of the link table.
 *
 * @param link null if the source has none to show; {@code detector} then says why
 * @param skewPs how much later its light arrives than the earliest of its bus or splitter tree
 */
record LinkRow(
    Ledger.Entry entry, String detector, @Nullable LinkResult link, @Nullable Double skewPs) {
  private static final String DELAY = "meanDelayPs";

  /** The figures that a designer watches. The skew follows them, and all others on request. */
  private static final List<String> LEADING = List.of("lengthMm", "lossDb", "bandwidthGHz");

  /** The rows of all sources, in the board's order. */
  static List<LinkRow> of(Ledger ledger, boolean withCrosstalk) {
    Map<String, String> busOf = new HashMap<>();
    for (Ribbon bus : ledger.layout().ribbons()) {
      bus.guides().forEach(guide -> busOf.put(guide, bus.id()));
    }
    Function<Ledger.Entry, String> group = entry -> busOf.getOrDefault(guide(entry), guide(entry));
    Map<String, DoubleSummaryStatistics> delays = new HashMap<>();
    for (Ledger.Entry entry : ledger.entries()) {
      DoubleSummaryStatistics ofGroup =
          delays.computeIfAbsent(group.apply(entry), id -> new DoubleSummaryStatistics());
      intendedLinks(entry).forEach(link -> link.figure(DELAY).ifPresent(ofGroup));
    }
    List<LinkRow> rows = new ArrayList<>();
    for (Ledger.Entry entry : ledger.entries()) {
      addRows(entry, Objects.requireNonNull(delays.get(group.apply(entry))), withCrosstalk, rows);
    }
    return rows;
  }

  private static void addRows(
      Ledger.Entry entry, DoubleSummaryStatistics peers, boolean crosstalk, List<LinkRow> rows) {
    Outcome outcome = entry.outcome();
    if (outcome == null || outcome.result().links().isEmpty()) {
      String why =
          outcome == null ? "…" : outcome.result().refusal() == null ? "(none)" : "(refused)";
      rows.add(new LinkRow(entry, why, null, null));
      return;
    }
    List<LinkResult> intended = intendedLinks(entry);
    for (LinkResult link : intended) {
      OptionalDouble delay = link.figure(DELAY);
      boolean compared = peers.getCount() > 1 && delay.isPresent();
      Double skew = compared ? delay.getAsDouble() - peers.getMin() : null;
      rows.add(new LinkRow(entry, link.detector().id(), link, skew));
    }
    if (crosstalk) {
      for (LinkResult link : outcome.result().links()) {
        if (!intended.contains(link)) {
          rows.add(new LinkRow(entry, link.detector().id() + " (crosstalk)", link, null));
        }
      }
    }
  }

  private static List<LinkResult> intendedLinks(Ledger.Entry entry) {
    Outcome outcome = entry.outcome();
    return outcome == null ? List.of() : outcome.result().intendedLinks();
  }

  private static String guide(Ledger.Entry entry) {
    return entry.source().site().guide();
  }

  /** The columns for the figures that these rows have. */
  static List<Column<LinkRow>> columns(List<LinkRow> rows, boolean allFigures) {
    List<Figure> figures =
        rows.stream()
            .filter(row -> row.link() != null)
            .max(Comparator.comparing(row -> row.entry().isFresh()))
            .map(row -> Tables.figures(Objects.requireNonNull(row.link())))
            .orElse(List.of());
    List<Column<LinkRow>> columns = new ArrayList<>();
    columns.add(new Column<>("Source", false, row -> row.source().id()));
    columns.add(new Column<>("Detector", false, LinkRow::detector));
    for (String key : LEADING) {
      figures.stream().filter(f -> f.key().equals(key)).forEach(f -> columns.add(column(f)));
    }
    if (figures.stream().anyMatch(figure -> figure.key().equals(DELAY))) {
      columns.add(new Column<>("Skew (ps)", true, LinkRow::skewPs));
    }
    if (allFigures || columns.size() == 2) {
      figures.stream().filter(f -> !LEADING.contains(f.key())).forEach(f -> columns.add(column(f)));
    }
    return columns;
  }

  private static Column<LinkRow> column(Figure figure) {
    return new Column<>(
        Wording.heading(figure.label(), figure.unit()),
        true,
        row -> Tables.cell(row.figure(figure.key()), figure.key(), figure.unit()));
  }

  Source source() {
    return entry.source();
  }

  String guide() {
    return guide(entry);
  }

  /** What stays the same while the board is edited. */
  Object identity() {
    return List.of(source().id(), detector);
  }

  private @Nullable Double figure(String key) {
    OptionalDouble value = link == null ? OptionalDouble.empty() : link.figure(key);
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
