package org.optoboard.plots;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.study.StudyResult;

/** One HTML file that needs nothing else: it has no scripts, and its pictures are inside it. */
public final class Report {
  /** Longer tables are folded, so that the plots stay in sight. */
  private static final int ROWS_SHOWN = 32;

  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #263238; max-width: 1120px;
        margin: 2em auto; padding: 0 1.5em }
      h1 { margin-bottom: .1em } h2 { margin-top: 1.8em; border-bottom: 1px solid #cfd8dc }
      .about { color: #607d8b } nav a { margin-right: 1.2em; white-space: nowrap; color: #0072b2 }
      .verdict { padding: .6em 1em; border-radius: 4px; font-weight: 600; color: #fff }
      .pass { background: #1d7440 } .fail { background: #b3261e }
      .warning { background: #fff4d6; padding: .4em .8em; border-left: 4px solid #e69f00 }
      details { margin: 1em 0; overflow-x: auto } summary { font-weight: 600; cursor: pointer }
      table { border-collapse: collapse; margin-top: .4em; font-size: 14px }
      th, td { padding: .2em .8em; text-align: left; border-bottom: 1px solid #e6eaed }
      th { vertical-align: bottom } td:first-child { white-space: nowrap }
      .number { text-align: right; font-variant-numeric: tabular-nums }
      tr.failed { color: #b3261e; font-weight: 600 }
      .chart { width: 49%; min-width: 420px } .board { width: 100%; height: 480px; object-fit: contain }
      """;

  private final StringBuilder html = new StringBuilder();

  private Report() {}

  /** The report of a run, with a drawing of its board as SVG if it has one. */
  public static String of(StudyResult run, Optional<byte[]> drawing) {
    Report report = new Report();
    report.addHead(run);
    drawing.ifPresent(
        svg -> {
          report.add("<h2>Layout</h2>\n");
          report.addImage("board", "The board", svg);
        });
    report.add("<h2>Settings</h2>\n");
    report.addTable(run.settings());
    for (int i = 0; i < run.sections().size(); i++) {
      StudyResult.Section section = run.sections().get(i);
      report.add("<h2 id=\"s" + i + "\">" + escape(section.title()) + "</h2>\n");
      report.addResult(section.result());
    }
    return report.html.append("</body></html>\n").toString();
  }

  private void addHead(StudyResult run) {
    add("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n");
    add(
        "<title>"
            + escape(run.title())
            + "</title>\n<style>\n"
            + STYLE
            + "</style></head><body>\n");
    add("<h1>" + escape(run.title()) + "</h1>\n");
    add("<p class=\"about\">" + escape(Studies.origin(run)) + "</p>\n");
    if (!run.verdicts().isEmpty()) {
      add("<p class=\"verdict " + (run.passed() ? "pass" : "fail") + "\">");
      add(escape(Studies.verdict(run)) + "</p>\n");
      addTable(Studies.worstVerdicts(run));
      if (Studies.worstVerdicts(run).rows().size() < run.verdicts().size()) {
        addTable(run.verdictTable());
      }
    }
    add("<nav>");
    for (int i = 0; i < run.sections().size(); i++) {
      add("<a href=\"#s" + i + "\">" + escape(run.sections().get(i).title()) + "</a> ");
    }
    add("</nav>\n");
  }

  private void addResult(Result result) {
    result.warnings().forEach(text -> add("<p class=\"warning\">" + escape(text) + "</p>\n"));
    if (!result.figures().isEmpty()) {
      addTable(Tables.of("figures", "Figures", result.figures()));
    }
    Chart.of(result)
        .forEach(chart -> addImage("chart", chart.title(), Svg.of(chart).getBytes(UTF_8)));
    result.tables().forEach(this::addTable);
  }

  private void addImage(String style, String title, byte[] svg) {
    add(
        "<img class=\""
            + style
            + "\" alt=\""
            + escape(title)
            + "\" src=\"data:image/svg+xml;base64,");
    add(Base64.getEncoder().encodeToString(svg) + "\">\n");
  }

  private void addTable(Table table) {
    int rows = table.rows().size();
    add(rows <= ROWS_SHOWN ? "<details open><summary>" : "<details><summary>");
    add(escape(table.title()) + (rows <= ROWS_SHOWN ? "" : " (" + rows + " rows)"));
    add("</summary><table>\n<tr>");
    List<String> styles =
        IntStream.range(0, table.columns().size())
            .mapToObj(i -> Tables.isNumeric(table, i) ? " class=\"number\">" : ">")
            .toList();
    for (int i = 0; i < styles.size(); i++) {
      Table.Column column = table.columns().get(i);
      add("<th" + styles.get(i) + escape(Wording.heading(column.label(), column.unit())) + "</th>");
    }
    add("</tr>\n");
    for (List<@Nullable Object> row : table.rows()) {
      add(row.contains("FAIL") ? "<tr class=\"failed\">" : "<tr>");
      for (int i = 0; i < styles.size(); i++) {
        add("<td" + styles.get(i) + escape(Wording.cell(Tables.cell(table, row, i))) + "</td>");
      }
      add("</tr>\n");
    }
    add("</table></details>\n");
  }

  private void add(String markup) {
    html.append(markup);
  }

  private static String escape(String text) {
    return Svg.escape(text).replace("\"", "&quot;");
  }
}
