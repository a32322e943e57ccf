package org.optoboard.study;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** A figure's least and largest allowed value. A figure without a value does not keep it. */
record Limit(Origin origin, String figure, OptionalDouble min, OptionalDouble max) {
  boolean admits(OptionalDouble value) {
    return value.isPresent()
        && value.getAsDouble() >= min.orElse(Double.NEGATIVE_INFINITY)
        && value.getAsDouble() <= max.orElse(Double.POSITIVE_INFINITY);
  }

  /** How far inside a value lies; negative outside. */
  double margin(OptionalDouble value) {
    return value.isEmpty()
        ? Double.NEGATIVE_INFINITY
        : Math.min(
            value.getAsDouble() - min.orElse(Double.NEGATIVE_INFINITY),
            max.orElse(Double.POSITIVE_INFINITY) - value.getAsDouble());
  }

  /**
   * The verdicts on the subjects that miss the limit or, if none does, on the one closest to it.
   */
  List<StudyResult.Verdict> judge(List<Outcome.Entry> entries) {
    List<Outcome.Entry> own =
        entries.stream()
            .filter(entry -> entry.figure().equals(figure))
            .sorted(Comparator.comparingDouble(entry -> margin(entry.value())))
            .toList();
    if (own.isEmpty()) {
      return List.of(
          new StudyResult.Verdict(figure, "", "", OptionalDouble.empty(), min, max, false));
    }
    long missed = own.stream().filter(entry -> !admits(entry.value())).count();
    return own.stream()
        .limit(Math.max(1, missed))
        .map(
            e ->
                new StudyResult.Verdict(
                    e.axis().label(),
                    e.axis().unit(),
                    e.subject(),
                    e.value(),
                    min,
                    max,
                    admits(e.value())))
        .toList();
  }
}
