package com.example.faulty;

import org.optoboard.api.Arguments;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Loss;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.Solver;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.Tracer;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;

/** Contributions that fail in the ways that plug-ins do, for releng/scripts/try-plug-ins. */
public final class Faults {
  private Faults() {}

  /** Loses a power that is not a number. */
  public static final class NanSolver implements Solver {
    @Override
    public Tracer prepare(Layout layout, Arguments arguments) {
      return (source, first, count, sink) -> sink.lose(null, Loss.COUPLING, Double.NaN);
    }
  }

  /** Throws at the first rays. */
  public static final class ThrowingAnalysis
      implements LinkAnalysis<ThrowingAnalysis>, LinkAnalysis.Accumulator<ThrowingAnalysis> {
    @Override
    public ThrowingAnalysis start(
        Source source, Detector detector, Arguments given, boolean plots) {
      return this;
    }

    @Override
    public void add(RayBlock rays) {
      throw new IllegalStateException("no rays, please");
    }

    @Override
    public void merge(ThrowingAnalysis other) {}

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      return Result.builder().build();
    }
  }

  /** Reaches for a class that is not part of the API. */
  public static final class PryingAnalysis implements StandaloneAnalysis {
    @Override
    public Result run(Arguments arguments, boolean plots, Progress progress) {
      try {
        return Result.builder()
            .warning(Class.forName("org.optoboard.engine.Simulator").getName())
            .build();
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("the engine is out of reach", e);
      }
    }
  }

  /** Throws at any board. */
  public static final class ThrowingRule implements LayoutRule {
    @Override
    public void check(Layout layout, Findings findings, Progress progress) {
      throw new IllegalStateException("no boards, please");
    }
  }
}
