package org.optoboard.api.result;

import java.util.List;

/** Curves that share their axes. */
public record Plot(String key, String title, Axis x, Axis y, List<Curve> curves) {
  public Plot {
    curves = List.copyOf(curves);
  }
}
