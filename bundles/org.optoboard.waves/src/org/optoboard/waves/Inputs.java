package org.optoboard.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;

/** The kinds of parameter that wave solvers take. */
public final class Inputs {
  /** The most rows of a table. */
  public static final int MOST_ROWS = 100_000;

  private static final String REAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern COMPLEX =
      Pattern.compile("([+-]?" + REAL + ")(?:([+-]" + REAL + ")[ij])?");

  private Inputs() {}

  /** The films of a table, in order. */
  public record Films(List<Film> list) {}

  /** A wavelength in vacuum, in nanometres; see {@link #micrometres}. */
  public static Parameter<Double> wavelength(String name, double preset, String help) {
    return Parameter.number(name, "nm", preset, 10, 1e9, help);
  }

  /** The parameter that nearly every solver has. */
  public static Parameter<Double> wavelength(double preset) {
    return wavelength("wavelength", preset, "In vacuum.");
  }

  /** The value of a wavelength, in the solvers' unit. */
  public static double micrometres(Arguments arguments, Parameter<Double> wavelength) {
    return arguments.get(wavelength) / 1000;
  }

  /** A length above zero, in micrometres. */
  public static Parameter<Double> length(String name, double preset, String help) {
    return Parameter.number(name, "um", preset, 1e-4, 1e6, help);
  }

  /** A real refractive index. */
  public static Parameter<Double> index(String name, double preset, String help) {
    return Parameter.number(name, "", preset, 1, 100, help);
  }

  /** A refractive index that may absorb. */
  public static Parameter<Complex> complexIndex(String name, String preset, String help) {
    return Parameter.of(name, Complex.class, preset, "n or n+ki", help, Inputs::parseIndex);
  }

  /** A table of films, which may be empty. */
  public static Parameter<Films> films(String name, String preset, String help) {
    return Parameter.of(
        name,
        Films.class,
        preset,
        "index:thickness,...",
        help,
        text ->
            new Films(
                rows(
                    text,
                    2,
                    2,
                    "index:thickness",
                    row ->
                        new Film(
                            parseIndex(row.get(0)), cell("thickness", row.get(1), "um", 0, 1e6)))));
  }

  /** Reads a table; throws an IllegalArgumentException that names the row at fault. */
  public static <T> List<T> rows(
      String text, int fewest, int most, String form, Function<List<String>, T> reader) {
    String[] rows = text.isBlank() ? new String[0] : text.split(",", MOST_ROWS + 1);
    if (rows.length > MOST_ROWS) {
      throw new IllegalArgumentException("a table has at most " + MOST_ROWS + " rows");
    }
    List<T> values = new ArrayList<>();
    for (String row : rows) {
      List<String> cells = List.of(row.split(":", -1));
      try {
        if (cells.size() < fewest || cells.size() > most) {
          throw new IllegalArgumentException(
              "it must have the form " + form + ", with decimal points");
        }
        values.add(reader.apply(cells));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("row " + (values.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(values);
  }

  /** The number in a cell, in a unit; throws an IllegalArgumentException if it is none. */
  public static double cell(String name, String text, String unit, double min, double max) {
    try {
      return Parameter.number(name, unit, min, min, max, "").parse(text);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Reads a number such as 2.81+2e-5i; throws an IllegalArgumentException for any other text. */
  public static Complex parseComplex(String text) {
    Matcher parts = COMPLEX.matcher(text.length() > 100 ? "" : text.replace(" ", ""));
    if (!parts.matches()) {
      throw new IllegalArgumentException("write a number like 1.5 or 2.81+2e-5i");
    }
    return new Complex(
        Double.parseDouble(parts.group(1)),
        parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2)) + 0.0);
  }

  private static Complex parseIndex(String text) {
    Complex index = parseComplex(text);
    if (index.im() < 0) {
      throw new IllegalArgumentException(
          "absorption is a positive imaginary part, and gain is not modelled");
    } else if (index.re() < 0 || index.abs() < 1e-3 || index.abs() > 1000) {
      throw new IllegalArgumentException(
          "an index must be positive, and from 0.001 to 1000 in size");
    }
    return index;
  }
}
