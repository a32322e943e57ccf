package org.optoboard.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one simulation.
 *
 * @param values by figure, and then by subject: a link, a row of a table, or the analysis
 * @param failure why there are none, or null
 */
record Reading(Map<String, Map<String, Double>> values, @Nullable String failure) {
  static Reading failed(@Nullable String cause) {
    return new Reading(Map.of(), String.valueOf(cause));
  }

  Map<String, Double> of(String figure) {
    return values.getOrDefault(figure, Map.of());
  }

  Reading only(Set<String> figures) {
    Map<String, Map<String, Double>> kept = new LinkedHashMap<>(values);
    kept.keySet().retainAll(figures);
    return new Reading(kept, failure);
  }

  /** The largest or the smallest value of a figure; empty if one of some subjects has none. */
  OptionalDouble extreme(String figure, Set<String> subjects, boolean largest) {
    DoubleStream all = of(figure).values().stream().mapToDouble(Double::doubleValue);
    return !of(figure).keySet().containsAll(subjects)
        ? OptionalDouble.empty()
        : largest ? all.max() : all.min();
  }
}
