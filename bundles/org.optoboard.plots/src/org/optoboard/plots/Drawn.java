package org.optoboard.plots;

import java.util.Optional;
import java.util.function.BiFunction;
import org.optoboard.geometry.Box;

/** A frame, with the way to read off the values in it. */
record Drawn(Frame frame, BiFunction<Double, Double, Optional<String>> reading)
    implements Chart.Probe {
  @Override
  public Optional<String> at(double x, double y) {
    return frame.area().contains(x, y) ? reading.apply(x, y) : Optional.empty();
  }

  @Override
  public Box window(Area area) {
    return new Box(
        frame.valueX(area.left()),
        frame.valueY(area.bottom()),
        frame.valueX(area.right()),
        frame.valueY(area.top()));
  }

  @Override
  public Area area() {
    return frame.area();
  }
}
