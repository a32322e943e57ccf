package org.optoboard.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.engine.Simulator;

/**
 * A parameter of the solver or of an analysis, or one cell of a parameter that is a table.
 *
 * @param row of that cell, counted from 1; 0 for the whole parameter
 */
record ParameterProperty(String path, String owner, Parameter<?> parameter, int row, int column)
    implements Property {
  private static final String SOLVER = "solver";
  private static final Pattern PATH =
      Pattern.compile("(.+)\\.(\\w+)(?:\\[([1-9]\\d{0,5})]\\[([1-9]\\d{0,5})])?");

  /** The property, or null if its owner is neither the solver nor an analysis of the study. */
  static @Nullable Property find(String path, Variant variant, Simulator simulator)
      throws InputException {
    Matcher parts = PATH.matcher(path);
    if (!parts.matches()
        || !(parts.group(1).equals(SOLVER) || variant.analyses().containsKey(parts.group(1)))) {
      return null;
    }
    String owner = parts.group(1);
    List<Parameter<?>> parameters =
        (owner.equals(SOLVER)
                ? simulator.solvers().find(variant.solver())
                : simulator.analyses().find(owner))
            .get()
            .parameters();
    for (Parameter<?> parameter : parameters) {
      if (parameter.name().equals(parts.group(2))) {
        boolean cell = parts.group(3) != null;
        int row = cell ? Integer.parseInt(parts.group(3)) : 0;
        Property property =
            new ParameterProperty(
                path, owner, parameter, row, cell ? Integer.parseInt(parts.group(4)) : 0);
        if (property.text(variant) == null) {
          throw new InputException(
              "property \"" + path + "\": the table has no such row and column");
        }
        return property;
      }
    }
    String known = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
    throw new InputException(
        owner + " has no parameter \"" + parts.group(2) + "\"; it has: " + known);
  }

  @Override
  public @Nullable String text(Variant variant) {
    if (row == 0) {
      String whole = whole(variant);
      boolean bare = !whole.isEmpty() && Character.isDigit(whole.charAt(whole.length() - 1));
      return bare ? (whole + " " + parameter.unit()).strip() : whole;
    }
    String[] rows = whole(variant).split(",", -1);
    String[] cells = row > rows.length ? new String[0] : rows[row - 1].split(":", -1);
    return column > cells.length ? null : cells[column - 1];
  }

  @Override
  public void set(Variant variant, String text) throws InputException {
    String whole = text;
    if (row > 0) {
      String[] rows = whole(variant).split(",", -1);
      String[] cells = rows[row - 1].split(":", -1);
      cells[column - 1] = text;
      rows[row - 1] = String.join(":", cells);
      whole = String.join(",", rows);
    }
    parameter.parse(whole);
    arguments(variant).put(parameter.name(), whole);
  }

  @Override
  public boolean isWhole() {
    return parameter.type() == Integer.class;
  }

  private String whole(Variant variant) {
    return arguments(variant).getOrDefault(parameter.name(), parameter.defaultText()).strip();
  }

  private Map<String, String> arguments(Variant variant) {
    return owner.equals(SOLVER)
        ? variant.solverArguments()
        : Objects.requireNonNull(variant.analyses().get(owner));
  }
}
