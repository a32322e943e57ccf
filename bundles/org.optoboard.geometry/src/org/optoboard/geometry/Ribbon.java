package org.optoboard.geometry;

import java.util.List;

/**
 * Guides that are drawn as one bus, and whose signals should arrive together.
 *
 * @param guides the ids of its channels, from the left
 */
public record Ribbon(String id, List<String> guides) {
  public Ribbon {
    guides = List.copyOf(guides);
  }
}
