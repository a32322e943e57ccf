package org.optoboard.api;

import java.util.concurrent.CancellationException;

/** Follows long work, and lets the user stop it. It may be called from any thread. */
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** Tells the share of the work that is done, from 0 to 1. */
  default void report(double share) {}

  /** Whether the user wants the work to stop. */
  default boolean cancelled() {
    return false;
  }

  /** Throws a {@link CancellationException} if the user wants the work to stop. */
  default void check() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  /** The progress of a step that makes up the work between two shares. */
  default Progress step(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(double share) {
        whole.report(from + share * (to - from));
      }

      @Override
      public boolean cancelled() {
        return whole.cancelled();
      }
    };
  }
}
