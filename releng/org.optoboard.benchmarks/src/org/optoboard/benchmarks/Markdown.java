package org.optoboard.benchmarks;

import java.util.Locale;

/** Prints a table, row by row as the figures come in. */
final class Markdown {
  private Markdown() {}

  static void table(String title, String... columns) {
    System.out.println("\n## " + title + "\n");
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A number to three digits, or to whole units if it is larger, with its unit. */
  static String amount(double value, String unit) {
    int decimals = value == 0 ? 0 : (int) Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value))));
    return (String.format(Locale.ROOT, "%,." + decimals + "f", value) + " " + unit).strip();
  }

  static String times(double ratio) {
    return amount(ratio, "") + "×";
  }
}
