package org.optoboard.api.result;

import java.util.Arrays;

/** Values on a regular grid of bins, shown in colour. */
public final class FieldMap {
  private final String key;
  private final String title;
  private final Side x;
  private final Side y;
  private final Axis colour;
  private final double[] values;

  /** An axis that is cut into equal bins; {@code from} and {@code to} are the outer edges. */
  public record Side(Axis axis, double from, double to, int bins) {
    /** The middle of a bin. */
    public double centre(int bin) {
      return from + (bin + 0.5) * (to - from) / bins;
    }
  }

  /** Copies the values, which are finite and run along x first, from the lowest y up. */
  public FieldMap(String key, String title, Side x, Side y, Axis colour, double[] values) {
    if (values.length != x.bins() * y.bins() || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("map " + key + " needs one finite value for each bin");
    }
    this.key = key;
    this.title = title;
    this.x = x;
    this.y = y;
    this.colour = colour;
    this.values = values.clone();
  }

  /** The name in files. */
  public String key() {
    return key;
  }

  /** The heading. */
  public String title() {
    return title;
  }

  /** The horizontal axis. */
  public Side x() {
    return x;
  }

  /** The vertical axis. */
  public Side y() {
    return y;
  }

  /** What the values are. */
  public Axis colour() {
    return colour;
  }

  /** The value of one bin. */
  public double value(int column, int row) {
    return values[row * x.bins() + column];
  }
}
