package org.optoboard.plots;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Table;

/** Writes tables as RFC 4180 text, with all digits and a decimal point. */
public final class Csv {
  private Csv() {}

  /** The table with a line of headings. A value that does not exist leaves its field empty. */
  public static String of(Table table) {
    List<String> headings =
        table.columns().stream().map(c -> Wording.heading(c.label(), c.unit())).toList();
    return separated(",", headings, table.rows());
  }

  /** The same with tabs between the fields, as spreadsheets take it from the clipboard. */
  public static String tabSeparated(List<String> headings, List<List<@Nullable Object>> rows) {
    return separated("\t", headings, rows);
  }

  private static String separated(
      String separator, List<String> headings, List<List<@Nullable Object>> rows) {
    StringBuilder text = new StringBuilder(line(separator, headings));
    rows.forEach(row -> text.append(line(separator, row)));
    return text.toString();
  }

  private static String line(String separator, List<? extends @Nullable Object> cells) {
    return cells.stream().map(Csv::field).collect(Collectors.joining(separator, "", "\r\n"));
  }

  private static String field(@Nullable Object cell) {
    if (!(cell instanceof String text)) {
      return cell == null ? "" : cell.toString();
    }
    // A spreadsheet would run text that starts like a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    String safe = formula ? "'" + text : text;
    boolean quoted = safe.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
