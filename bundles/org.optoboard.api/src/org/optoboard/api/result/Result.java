package org.optoboard.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Figures, tables, plots and maps. Keys are in lower camel case, and are used in JSON. */
public final class Result {
  private final List<Figure> figures;
  private final List<Table> tables;
  private final List<Plot> plots;
  private final List<FieldMap> maps;
  private final List<String> warnings;

  private Result(Builder builder) {
    figures = List.copyOf(builder.figures);
    tables = List.copyOf(builder.tables);
    plots = List.copyOf(builder.plots);
    maps = List.copyOf(builder.maps);
    warnings = List.copyOf(builder.warnings);
  }

  /** Starts an empty result. */
  public static Builder builder() {
    return new Builder();
  }

  /** The single numbers. */
  public List<Figure> figures() {
    return figures;
  }

  /** The value of the figure with that key; empty if there is none, or it has no value. */
  public OptionalDouble figure(String key) {
    for (Figure figure : figures) {
      if (figure.key().equals(key)) {
        return figure.value();
      }
    }
    return OptionalDouble.empty();
  }

  /** The tables. */
  public List<Table> tables() {
    return tables;
  }

  /** The sets of curves. */
  public List<Plot> plots() {
    return plots;
  }

  /** The two-dimensional maps. */
  public List<FieldMap> maps() {
    return maps;
  }

  /** What the user should know before trusting it. */
  public List<String> warnings() {
    return warnings;
  }

  /** Collects the parts of a result, in the order in which they are shown. */
  public static final class Builder {
    private final List<Figure> figures = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<FieldMap> maps = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Builder() {}

    /** Adds a figure. */
    public Builder figure(String key, String label, String unit, double value) {
      return figure(key, label, unit, OptionalDouble.of(value));
    }

    /** Adds a figure that may have no value, such as the bandwidth of a single ray. */
    public Builder figure(String key, String label, String unit, OptionalDouble value) {
      figures.add(new Figure(key, label, unit, value));
      return this;
    }

    /** Adds a table. */
    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    /** Adds a set of curves. */
    public Builder plot(Plot plot) {
      plots.add(plot);
      return this;
    }

    /** Adds a map. */
    public Builder map(FieldMap map) {
      maps.add(map);
      return this;
    }

    /** Adds a warning. */
    public Builder warning(String warning) {
      warnings.add(warning);
      return this;
    }

    /** The result. */
    public Result build() {
      return new Result(this);
    }
  }
}
