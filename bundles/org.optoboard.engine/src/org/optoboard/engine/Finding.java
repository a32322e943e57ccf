package org.optoboard.engine;

import java.util.Objects;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Site;

/**
 * A fault that a design rule found.
 *
 * @param rule the rule's id
 * @param site the part at fault
 * @param place where to look
 */
public record Finding(String rule, String message, Site site, Point place) {
  public Finding {
    Objects.requireNonNull(message, "a finding has no message");
    Objects.requireNonNull(site, "a finding has no site");
    if (!Double.isFinite(place.x() + place.y())) {
      throw new IllegalArgumentException("a finding lies at " + place);
    }
  }
}
