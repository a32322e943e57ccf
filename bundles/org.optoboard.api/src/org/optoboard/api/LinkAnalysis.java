package org.optoboard.api;

import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/**
 * An analysis of the rays that arrive at a detector. They stream through it, so its memory should
 * not grow with their number.
 *
 * @param <A> what it collects them in
 */
public interface LinkAnalysis<A extends LinkAnalysis.Accumulator<A>> extends Analysis {
  /**
   * An empty accumulator. A link's rays are shared among several, which are then merged in order.
   *
   * @param plots whether curves and maps are wanted, or only figures and tables
   */
  A start(Source source, Detector detector, Arguments arguments, boolean plots);

  /**
   * Collects rays. It is used by one thread at a time.
   *
   * @param <A> its own type
   */
  interface Accumulator<A> {
    /** Takes rays, without changing or keeping the block. */
    void add(RayBlock rays);

    /** Takes all that another has collected. */
    void merge(A other);

    /** The result, once all rays are in. */
    Result result(PowerBudget budget, Progress progress) throws InputException;
  }
}
