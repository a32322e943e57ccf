package org.optoboard.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/**
 * What one source's light does at one detector.
 *
 * @param walls the wall model of the layers that the source's light ran in, for people
 * @param results of each link analysis, by its id, in the order in which they were asked for
 * @param warnings about the link itself; each result has its own as well
 */
public record LinkResult(
    Source source,
    Detector detector,
    PowerBudget budget,
    String walls,
    Map<String, Result> results,
    List<String> warnings) {
  public LinkResult {
    results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
    warnings = List.copyOf(warnings);
  }

  /** The value of the first figure with that key; empty if there is none, or it has no value. */
  public OptionalDouble figure(String key) {
    return results.values().stream()
        .map(result -> result.figure(key))
        .filter(OptionalDouble::isPresent)
        .findFirst()
        .orElse(OptionalDouble.empty());
  }
}
