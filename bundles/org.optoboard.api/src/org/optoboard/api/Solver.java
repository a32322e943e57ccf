package org.optoboard.api;

import org.optoboard.geometry.Layout;

/** Traces light through a layout. Contributed to {@code org.optoboard.api.solvers}. */
public interface Solver extends Configurable {
  /** Gets ready for one layout. Work that only some sources need is better left to the tracer. */
  Tracer prepare(Layout layout, Arguments arguments) throws InputException;
}
