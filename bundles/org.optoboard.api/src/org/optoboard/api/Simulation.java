package org.optoboard.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.api.result.Result;

/**
 * The outcome of one run.
 *
 * @param solver the solver's id
 * @param solveSeconds the wall time from emitting the first ray to the last link's figures
 * @param results of each board analysis, by its id
 */
public record Simulation(
    String solver, double solveSeconds, List<SourceResult> sources, Map<String, Result> results) {
  public Simulation {
    sources = List.copyOf(sources);
    results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
  }

  /** The links of all sources. */
  public List<LinkResult> links() {
    return sources.stream().flatMap(source -> source.links().stream()).toList();
  }
}
