package org.optoboard.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Result;

/** A part of a study that simulates many variants: its points, which are numbered from 0. */
interface Task {
  /** Gives the reading of a point, from the journal or by simulating. */
  interface Points {
    Reading read(int point, double[] values) throws InputException;
  }

  Origin origin();

  /** The start of its key in the results, such as "sweep". */
  String kind();

  String title();

  List<Variable> variables();

  /** The figures that it names; empty for the usual ones. */
  List<String> figures();

  /** The number of points that are known in advance, and so can be shared out. */
  int plannedPoints();

  /** The values of the variables at one of those points. */
  double[] values(int point);

  /** About how many points it takes in all. */
  default int effort() {
    return plannedPoints();
  }

  /** Makes the result, once the planned points are in the journal. */
  Result conclude(Points points, Nominal nominal) throws InputException;

  /** The readings of all planned points. */
  default List<Reading> readAll(Points points) throws InputException {
    List<Reading> readings = new ArrayList<>();
    for (int point = 0; point < plannedPoints(); point++) {
      readings.add(points.read(point, values(point)));
    }
    return readings;
  }

  default String names() {
    return variables().stream().map(v -> v.property().path()).collect(Collectors.joining(", "));
  }

  /** Adds a warning if some variants could not be simulated. */
  static void warnOfFailures(List<Reading> readings, Result.Builder result) {
    List<String> failures =
        readings.stream().map(Reading::failure).filter(Objects::nonNull).toList();
    if (!failures.isEmpty()) {
      result.warning(
          failures.size()
              + " of "
              + readings.size()
              + " points could not be simulated; the first: "
              + failures.get(0));
    }
  }
}
