package org.optoboard.api;

import org.optoboard.geometry.Point;
import org.optoboard.geometry.Site;

/**
 * Finds faults in a board. Contributed to {@code org.optoboard.api.rules} as one of the kinds that
 * extend this interface. One instance serves all boards and all threads, and it runs after every
 * edit, so it should be quick.
 */
public interface DesignRule {
  /** Takes what a rule finds. */
  @FunctionalInterface
  interface Findings {
    /**
     * Reports one fault.
     *
     * @param site the part at fault
     * @param place where to look
     * @param message names the guide, the value found and the limit
     */
    void add(Site site, Point place, String message);
  }
}
