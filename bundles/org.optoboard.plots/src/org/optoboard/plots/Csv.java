package org.optoboard.plots;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Table;

/** Writes tables as RFC 4180 text, with all digits and a decimal point. */
public final class Csv {
  private Csv() {}

  /** The table with a line of headings. A value that does not exist leaves its field empty. */
  public static String of(Table table) {
    StringBuilder text = new StringBuilder();
    appendLine(text, table.columns().stream().map(c -> Wording.heading(c.label(), c.unit())));
    table.rows().forEach(row -> appendLine(text, row.stream()));
    return text.toString();
  }

  private static void appendLine(StringBuilder text, Stream<? extends @Nullable Object> cells) {
    text.append(cells.map(Csv::field).collect(Collectors.joining(","))).append("\r\n");
  }

  private static String field(@Nullable Object cell) {
    if (!(cell instanceof String text)) {
      return cell == null ? "" : cell.toString();
    }
    // A spreadsheet would run text that starts like a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    String safe = formula ? "'" + text : text;
    boolean quoted = safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0);
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
