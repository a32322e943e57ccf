package org.optoboard.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Axis;

/** What the tasks need to know of the board as it is drawn. */
final class Nominal {
  private final Reading reading;
  private final Map<String, Axis> axes;
  private final List<Limit> limits;
  private final List<String> usual;

  /** Keeps those of the limits that are on a simulation's own figures. */
  Nominal(Outcome outcome, List<Limit> limits) {
    reading = outcome.reading();
    axes = outcome.axes();
    this.limits = limits.stream().filter(limit -> axes.containsKey(limit.figure())).toList();
    if (!this.limits.isEmpty()) {
      usual = this.limits.stream().map(Limit::figure).distinct().toList();
    } else {
      usual =
          outcome.links().isEmpty()
              ? List.copyOf(axes.keySet())
              : List.of("lossDb", "bandwidthGHz");
    }
  }

  List<Limit> limits() {
    return limits;
  }

  /** Throws unless the analyses give that figure. */
  void require(String figure, Origin origin) throws InputException {
    if (!axes.containsKey(figure)) {
      throw origin.fault(
          "no analysis of the study gives a figure \""
              + figure
              + "\"; there are: "
              + String.join(", ", axes.keySet()));
    }
  }

  /** The figures that a task names or, if it names none, the usual ones. */
  List<String> orUsual(List<String> figures) {
    return figures.isEmpty() ? usual : figures;
  }

  Axis axis(String figure) {
    return axes.getOrDefault(figure, new Axis(figure, ""));
  }

  /** The extreme of a figure over all that have it on the drawn board. */
  OptionalDouble extreme(Reading other, String figure, boolean largest) {
    return other.extreme(figure, reading.of(figure).keySet(), largest);
  }

  /** The worst value: the smallest if the figure has only a lower limit, or else the largest. */
  OptionalDouble worst(Reading other, String figure) {
    return extreme(
        other,
        figure,
        limits.stream().noneMatch(l -> l.figure().equals(figure) && l.max().isEmpty()));
  }

  boolean passes(Reading other) {
    return other.failure() == null
        && limits.stream()
            .allMatch(
                l ->
                    l.admits(extreme(other, l.figure(), true))
                        && l.admits(extreme(other, l.figure(), false)));
  }
}
