package org.optoboard.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Rows under columns. In JSON it is an array with one object for each row.
 *
 * @param rows each cell is a String, a finite Number, or null where the value does not exist
 */
public record Table(
    String key, String title, List<Column> columns, List<List<@Nullable Object>> rows) {
  /** Checks and copies the rows. An {@link OptionalDouble} becomes a number or null. */
  public Table {
    columns = List.copyOf(columns);
    List<List<@Nullable Object>> copies = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("a row of table " + key + " does not fit its columns");
      }
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object cell : row) {
        copy.add(checked(key, cell));
      }
      copies.add(Collections.unmodifiableList(copy));
    }
    rows = List.copyOf(copies);
  }

  /** A column; its unit is empty for text and plain numbers. */
  public record Column(String key, String label, String unit) {}

  /** One row. */
  public static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  private static @Nullable Object checked(String key, @Nullable Object cell) {
    if (cell instanceof OptionalDouble optional) {
      return optional.isPresent() ? checked(key, optional.getAsDouble()) : null;
    }
    if (cell == null
        || cell instanceof String
        || (cell instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return cell;
    }
    throw new IllegalArgumentException("table " + key + " holds " + cell);
  }
}
