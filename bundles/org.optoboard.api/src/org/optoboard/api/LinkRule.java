package org.optoboard.api;

import java.util.List;
import org.optoboard.geometry.Layout;

/** A design rule about simulated light. */
public interface LinkRule extends DesignRule {
  /** Whether the board asks for this check. It is not simulated for a rule that says no. */
  boolean appliesTo(Layout layout);

  /** Checks the results of the standard analyses, for all sources. */
  void check(Layout layout, List<SourceResult> sources, Findings findings);
}
