package org.optoboard.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Parameter;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.plots.Tables;
import org.optoboard.plots.Wording;

/** The figures, tables and warnings of one result, as text for people. */
final class ResultText {
  private ResultText() {}

  static void print(String title, Result result, int mostRows, PrintWriter out) {
    if (!result.figures().isEmpty()) {
      printTitled(Tables.of("figures", title, result.figures()), "", out);
    }
    for (Table table : result.tables()) {
      int rows = table.rows().size();
      String subject = table.title().equals(title) ? "" : ", " + Wording.oneLine(title);
      List<List<@Nullable Object>> first = table.rows().subList(0, Math.min(rows, mostRows));
      printTitled(new Table(table.key(), table.title(), table.columns(), first), subject, out);
      if (rows > mostRows) {
        out.println(
            "and " + Wording.count(rows - mostRows, "more row") + ", in the JSON and the files");
      }
    }
    result.warnings().forEach(warning -> out.println("Warning: " + Wording.oneLine(warning)));
  }

  static void printTitled(Table table, String subject, PrintWriter out) {
    out.println();
    out.println(Wording.oneLine(table.title()) + subject);
    boolean ofLinks = table.columns().size() > 2 && table.columns().get(1).key().equals("detector");
    TextTable.print(table, ofLinks ? 2 : 1, out);
  }

  /** The parameters of a contribution, each with its default, its range and its help. */
  static void printParameters(List<Parameter<?>> parameters, String indent, PrintWriter out) {
    for (Parameter<?> parameter : parameters) {
      String range = parameter.range().isEmpty() ? "" : " (" + parameter.range() + ")";
      out.println(indent + parameter.name() + "=" + parameter.defaultText() + range);
      out.println(indent + "    " + parameter.help());
    }
  }
}
