package org.optoboard.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.optoboard.plots.Wording;

/**
 * A column of a {@link DataTable}.
 *
 * @param value a number, a text, or null where there is none
 * @param <R> the type of the rows
 */
public record Column<R>(String heading, boolean numeric, Function<R, @Nullable Object> value) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  String text(R row) {
    return Wording.cell(value.apply(row));
  }

  /** The rows in this column's order, with those that have no value last in either direction. */
  List<R> sorted(List<R> rows, boolean descending) {
    record Keyed<R>(R row, boolean missing, double number, String text) {}
    Comparator<Keyed<R>> byValue =
        Comparator.<Keyed<R>>comparingDouble(Keyed::number).thenComparing(Keyed::text);
    return rows.stream()
        .map(
            row -> {
              Object cell = value.apply(row);
              return cell instanceof Number number
                  ? new Keyed<>(row, false, number.doubleValue(), "")
                  : new Keyed<>(row, cell == null, 0, naturalKey(String.valueOf(cell)));
            })
        .sorted(
            Comparator.<Keyed<R>, Boolean>comparing(Keyed::missing)
                .thenComparing(descending ? byValue.reversed() : byValue))
        .map(Keyed::row)
        .toList();
  }

  /** Pads the numbers in a name, so that rx.2 comes before rx.10. */
  private static String naturalKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + "$0");
  }
}
