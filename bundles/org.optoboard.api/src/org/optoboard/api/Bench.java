package org.optoboard.api;

import org.optoboard.geometry.Layout;

/** The board and the run that a {@link BoardAnalysis} belongs to. Not for plug-ins to implement. */
public interface Bench {
  /** The placed board. */
  Layout layout();

  /** The links, as the user's solver and link analyses found them. */
  Simulation simulation();

  /** Simulates the same sources with a solver, for the figures of the standard analyses. */
  Simulation simulate(String solver, Progress progress) throws InputException;
}
