package org.optoboard.api;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.cells.Cell;

/**
 * Takes what a tracer finds, from one thread. Where a cell is null, the light comes straight from
 * the source.
 */
public interface TraceSink {
  /** Power enters a cell. */
  void pass(@Nullable Cell from, Cell to, double power);

  /** Rays are detected. The block is the tracer's again after the call. */
  void detect(@Nullable Cell from, Detector detector, RayBlock rays);

  /** Power is lost in a cell, or in the optics after it. */
  void lose(@Nullable Cell where, Loss cause, double power);

  /** Power leaves by an end that has no detector. */
  void escape(@Nullable Cell from, double power);

  /** Throws a {@link java.util.concurrent.CancellationException} if the user wants to stop. */
  void checkCancelled();
}
