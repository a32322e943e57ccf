package org.optoboard.plots;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Box;

/**
 * How a chart is looked at.
 *
 * @param y for a map, the spacing of its colours
 * @param window the part that is shown, in positions on the axes with y rising; null for all
 */
public record Viewing(Spacing x, Spacing y, @Nullable Box window) {
  static final Viewing PLAIN = new Viewing(Spacing.LINEAR, Spacing.LINEAR, null);

  /** The same spacings for another part. */
  public Viewing showing(@Nullable Box part) {
    return new Viewing(x, y, part);
  }
}
