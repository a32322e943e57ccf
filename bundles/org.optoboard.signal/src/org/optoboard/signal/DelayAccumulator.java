package org.optoboard.signal;

import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Result;

/** Collects a link's impulse response for an analysis that works on that alone. */
final class DelayAccumulator implements LinkAnalysis.Accumulator<DelayAccumulator> {
  private final Histogram histogram = new Histogram();
  private final Evaluation evaluation;

  /** What the analysis makes of the response. */
  interface Evaluation {
    Result of(Impulses response, Progress progress) throws InputException;
  }

  DelayAccumulator(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  @Override
  public void add(RayBlock rays) {
    histogram.add(rays.delay, rays.power, rays.count);
  }

  @Override
  public void merge(DelayAccumulator other) {
    histogram.merge(other.histogram);
  }

  @Override
  public Result result(PowerBudget budget, Progress progress) throws InputException {
    return evaluation.of(histogram.impulses(), progress);
  }
}
