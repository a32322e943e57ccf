package org.optoboard.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;

class GrowingGridTest {
  @Test
  void powerStaysInPlaceWhileTheGridGrows() {
    GrowingGrid small = new GrowingGrid(8, 8, 1, 1);
    small.add(0.9, -0.9, 1);
    GrowingGrid large = new GrowingGrid(8, 8, 1, 1);
    large.add(-3.5, 0.1, 2);
    small.merge(large);
    Axis axis = new Axis("", "");
    FieldMap map = small.map("m", "m", axis, axis, axis);
    assertEquals(4, map.x().to());
    assertEquals(1, map.value(4, 3));
    assertEquals(2, map.value(0, 4));
  }
}
