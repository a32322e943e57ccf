package org.optoboard.api;

import java.util.List;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Point;

/**
 * A part in a guide, on the extension point {@code org.optoboard.api.components}. A board holds it
 * as {@code <component type="ID">} with one {@code <parameter>} for each value that was set.
 */
public interface Component extends Configurable {
  /**
   * Adds what the part consists of: cores, optics and {@linkplain GuideBuilder#effect effects on
   * rays}. Its input port is where the builder stands, and its output port where it is left. That
   * must be in the same layer and as wide, and on a bus have the same heading.
   *
   * <p>It is called often, for each channel of a bus, and must do the same each time.
   *
   * @throws InputException if the values do not go together; the link then refuses to simulate
   */
  void place(Arguments arguments, Surroundings surroundings, GuideBuilder guide)
      throws InputException;

  /**
   * The corners of the part's body for the drawing, in millimetres ahead of (x) and to the left of
   * (y) its input port. Empty if its cores and its symbol are enough.
   */
  default List<Point> outline(Arguments arguments) {
    return List.of();
  }
}
