package org.optoboard.api;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Where a source's power went, as one link sees it. Transmission and losses sum to 1.
 *
 * @param losses the share of the emitted power, for every cause
 * @param route the power along the way that most of the detected light took
 */
public record PowerBudget(double transmission, Map<Loss, Double> losses, List<Step> route) {
  public PowerBudget {
    losses = Collections.unmodifiableMap(new EnumMap<>(losses));
    route = List.copyOf(route);
  }

  /** The share of the emitted power that is in the guide, so far from the source. */
  public record Step(double distance, double power) {}

  /** The length of the route along its centre line, coupling parts included. */
  public double length() {
    return route.isEmpty() ? 0 : route.get(route.size() - 1).distance();
  }
}
