package org.optoboard.engine;

import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** One analysis at work on one link. It hides the type of the accumulator. */
final class Collector<A extends LinkAnalysis.Accumulator<A>> {
  private final String id;
  private final A accumulator;

  private Collector(String id, A accumulator) {
    this.id = id;
    this.accumulator = accumulator;
  }

  static <A extends LinkAnalysis.Accumulator<A>> Collector<A> start(
      String id,
      LinkAnalysis<A> analysis,
      Arguments arguments,
      Source source,
      Detector detector,
      boolean plots) {
    return new Collector<>(id, analysis.start(source, detector, arguments, plots));
  }

  String id() {
    return id;
  }

  void add(RayBlock rays) {
    accumulator.add(rays);
  }

  /** Takes over another collector of the same analysis. */
  @SuppressWarnings("unchecked") // both accumulators come from the same analysis
  void merge(Collector<?> other) {
    accumulator.merge((A) other.accumulator);
  }

  Result result(PowerBudget budget, Progress progress) throws InputException {
    return accumulator.result(budget, progress);
  }
}
