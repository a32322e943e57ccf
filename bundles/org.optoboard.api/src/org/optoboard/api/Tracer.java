package org.optoboard.api;

import java.util.List;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Source;

/** A solver at work on one layout. It is called from several threads at once. */
public interface Tracer {
  /**
   * Traces some of a source's rays, and accounts for all their power to the sink. All rays of a
   * source together carry a power of 1. The same call must always give the same result.
   *
   * @param first the number of the first ray, counted from 0
   * @throws InputException if this source's light meets something that the solver cannot honour
   */
  void trace(Source source, long first, int count, TraceSink sink) throws InputException;

  /**
   * The paths of about so many of a source's rays, for drawing, each as the points where it turns.
   * Empty if the solver does not follow rays from wall to wall.
   */
  default List<List<Point>> paths(Source source, int count) throws InputException {
    return List.of();
  }
}
