package org.optoboard.editor.scene;

import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;

/** Tests on boxes. */
public final class Boxes {
  private Boxes() {}

  /** Whether two boxes have a point in common. */
  public static boolean meet(Box a, Box b) {
    return a.minX() <= b.maxX()
        && b.minX() <= a.maxX()
        && a.minY() <= b.maxY()
        && b.minY() <= a.maxY();
  }

  /** Whether one box lies wholly inside another. */
  public static boolean holds(Box outer, Box inner) {
    return outer.including(inner).equals(outer);
  }

  /** The middle of a box. */
  public static Point centre(Box box) {
    return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
  }
}
