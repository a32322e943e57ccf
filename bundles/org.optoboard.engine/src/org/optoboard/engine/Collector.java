package org.optoboard.engine;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/**
 * One analysis at work on one link. It hides the type of the accumulator. If a third party's
 * analysis fails, its result is a warning that says so, and the others go on.
 */
final class Collector<A extends LinkAnalysis.Accumulator<A>> {
  private final Extension<Analysis> extension;
  private @Nullable A accumulator;
  private String failure = "";

  private Collector(Extension<Analysis> extension) {
    this.extension = extension;
  }

  static <A extends LinkAnalysis.Accumulator<A>> Collector<A> start(
      Extension<Analysis> extension,
      LinkAnalysis<A> analysis,
      Arguments arguments,
      Source source,
      Detector detector,
      boolean plots) {
    Collector<A> collector = new Collector<>(extension);
    collector.attempt(() -> analysis.start(source, detector, arguments, plots));
    return collector;
  }

  String id() {
    return extension.id();
  }

  void add(RayBlock rays) {
    A own = accumulator;
    if (own != null) {
      attempt(
          () -> {
            own.add(rays);
            return own;
          });
    }
  }

  /** Takes over another collector of the same analysis. */
  @SuppressWarnings("unchecked") // both accumulators come from the same analysis
  void merge(Collector<?> other) {
    A own = accumulator;
    A theirs = (A) other.accumulator;
    if (theirs == null) {
      accumulator = null;
      failure = other.failure;
    } else if (own != null) {
      attempt(
          () -> {
            own.merge(theirs);
            return own;
          });
    }
  }

  Result result(PowerBudget budget, Progress progress) throws InputException {
    A own = accumulator;
    return own == null
        ? Result.builder().warning(failure).build()
        : PlugInFault.asWarning(extension, () -> own.result(budget, progress));
  }

  private void attempt(Extension.Call<A> step) {
    try {
      accumulator = extension.guard(step);
    } catch (InputException e) {
      accumulator = null;
      failure = String.valueOf(e.getMessage());
    }
  }
}
