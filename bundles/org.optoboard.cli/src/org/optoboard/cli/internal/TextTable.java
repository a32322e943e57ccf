package org.optoboard.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.optoboard.api.result.Table;
import org.optoboard.plots.Tables;
import org.optoboard.plots.Wording;

/** Prints a table in aligned columns. One that is too wide goes on in a further block below. */
final class TextTable {
  private static final int WIDEST = 100;
  private static final String GUTTER = "  ";

  private TextTable() {}

  /** Prints it, repeating so many leading columns in every block. */
  static void print(Table table, int keyColumns, PrintWriter out) {
    boolean units = table.columns().stream().anyMatch(column -> !column.unit().isEmpty());
    List<List<String>> columns =
        IntStream.range(0, table.columns().size()).mapToObj(i -> column(table, i, units)).toList();
    if (columns.isEmpty()) {
      return;
    }
    int keys = Math.min(keyColumns, columns.size());
    List<List<String>> block = new ArrayList<>(columns.subList(0, keys));
    for (List<String> column : columns.subList(keys, columns.size())) {
      block.add(column);
      if (block.size() > keys + 1 && line(block, 0).length() > WIDEST) {
        printBlock(block.subList(0, block.size() - 1), out);
        out.println();
        block.subList(keys, block.size() - 1).clear();
      }
    }
    printBlock(block, out);
  }

  /** The heading, a rule and the cells, all of one width. */
  private static List<String> column(Table table, int index, boolean units) {
    List<String> lines = new ArrayList<>();
    lines.add(Wording.oneLine(table.columns().get(index).label()));
    if (units) {
      lines.add(table.columns().get(index).unit());
    }
    int headingLines = lines.size();
    table.rows().forEach(row -> lines.add(Wording.cell(Tables.cell(table, row, index))));
    int width = lines.stream().mapToInt(String::length).max().orElse(0);
    lines.add(headingLines, "-".repeat(width));
    boolean right = Tables.isNumeric(table, index);
    lines.replaceAll(
        text -> {
          String padding = " ".repeat(width - text.length());
          return right ? padding + text : text + padding;
        });
    return lines;
  }

  private static void printBlock(List<List<String>> block, PrintWriter out) {
    for (int row = 0; row < block.get(0).size(); row++) {
      out.println(line(block, row).stripTrailing());
    }
  }

  private static String line(List<List<String>> block, int row) {
    return block.stream().map(column -> column.get(row)).collect(Collectors.joining(GUTTER));
  }
}
