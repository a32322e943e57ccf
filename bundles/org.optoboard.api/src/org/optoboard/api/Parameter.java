package org.optoboard.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A typed setting of a solver or an analysis. Forms, the command line and help are made from it.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final String unit;
  private final String defaultText;
  private final String range;
  private final List<String> choices;
  private final Class<T> type;
  private final Function<String, T> parser;

  private Parameter(
      String name,
      String help,
      Domain domain,
      String defaultText,
      Class<T> type,
      Function<String, T> parser) {
    this.name = name;
    this.help = help;
    this.defaultText = defaultText;
    this.type = type;
    this.parser = parser;
    unit = domain.unit();
    range = domain.range();
    choices = List.copyOf(domain.choices());
  }

  private record Domain(String unit, String range, List<String> choices) {}

  /**
   * A real number. The user may give it in any unit of the same kind; the value, the default and
   * the limits are in the unit declared here, which is empty for a plain number.
   */
  public static Parameter<Double> number(
      String name, String unit, double preset, double min, double max, String help) {
    String range = Units.format(min, "") + " to " + Units.format(max, unit);
    return new Parameter<>(
        name,
        help,
        new Domain(unit, range, List.of()),
        Units.format(preset, unit),
        Double.class,
        text -> within(Units.parse(text, unit), min, max, range));
  }

  /** A whole number. */
  public static Parameter<Integer> integer(String name, int preset, int min, int max, String help) {
    String range = min + " to " + max;
    return new Parameter<>(
        name,
        help,
        new Domain("", range, List.of()),
        Integer.toString(preset),
        Integer.class,
        text -> {
          double value = within(Units.parse(text, ""), min, max, range);
          if (value != Math.rint(value)) {
            throw new IllegalArgumentException("it must be a whole number");
          }
          return (int) value;
        });
  }

  /** One of a few words, in any letter case; the first is the default. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    String range = String.join(", ", choices);
    return new Parameter<>(
        name,
        help,
        new Domain("", range, choices),
        choices.get(0),
        String.class,
        text ->
            choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it must be one of " + range)));
  }

  /** Any text. */
  public static Parameter<String> text(String name, String preset, String help) {
    return new Parameter<>(
        name, help, new Domain("", "", List.of()), preset, String.class, text -> text);
  }

  /**
   * A file that an analysis or a solver reads; the empty path if none is named. In a study it is
   * relative to the study, and stored runs are out of date once its contents change. A component or
   * a source finds it with {@link Surroundings#file}.
   */
  public static Parameter<Path> file(String name, String help) {
    return new Parameter<>(name, help, new Domain("", "", List.of()), "", Path.class, Path::of);
  }

  /**
   * A value of another type, such as a complex number or a table. By custom, commas separate the
   * rows of a table and colons its columns; a study can then sweep each cell.
   *
   * @param form how to write it, for people
   * @param reader throws an {@link IllegalArgumentException} with the cause if a text is no value
   */
  public static <T> Parameter<T> of(
      String name,
      Class<T> type,
      String preset,
      String form,
      String help,
      Function<String, T> reader) {
    return new Parameter<>(name, help, new Domain("", form, List.of()), preset, type, reader);
  }

  /** The name on the command line and in files. */
  public String name() {
    return name;
  }

  /** One sentence for the user. */
  public String help() {
    return help;
  }

  /** The unit of the value; empty if it has none. */
  public String unit() {
    return unit;
  }

  /** The default, as a user would type it. */
  public String defaultText() {
    return defaultText;
  }

  /** The allowed values, for people; empty if any is allowed. */
  public String range() {
    return range;
  }

  /** The allowed words; empty unless it is a choice. */
  public List<String> choices() {
    return choices;
  }

  /** The type of the value. */
  public Class<T> type() {
    return type;
  }

  /** Reads a value as a user typed it. */
  public T parse(String text) throws InputException {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(name + " cannot be \"" + text + "\": " + e.getMessage());
    }
  }

  private static double within(double value, double min, double max, String range) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException("it must be from " + range);
    }
    return value;
  }
}
