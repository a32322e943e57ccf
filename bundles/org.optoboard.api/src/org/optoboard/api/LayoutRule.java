package org.optoboard.api;

import org.optoboard.geometry.Layout;

/** A design rule about geometry. */
public interface LayoutRule extends DesignRule {
  /** Checks a board. A long check should look at the progress, to see if it is still wanted. */
  void check(Layout layout, Findings findings, Progress progress);
}
