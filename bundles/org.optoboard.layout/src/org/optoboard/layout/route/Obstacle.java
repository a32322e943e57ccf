package org.optoboard.layout.route;

import org.optoboard.geometry.Point;

/**
 * A line that a route must keep away from, unless it may be crossed and the route does so steeply.
 *
 * @param reach how far the route's outer walls must stay from the line
 * @param slack by how much the direction of what it stands for may differ from the line's
 * @param name what it is, for the user
 */
record Obstacle(Point from, Point to, double reach, boolean crossable, double slack, String name) {
  /** A line that cannot be crossed. */
  static Obstacle barrier(Point from, Point to, double reach, String name) {
    return new Obstacle(from, to, reach, false, 0, name);
  }
}
