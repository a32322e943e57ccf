package org.optoboard.waves;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Table;

/** Helps to describe results. */
public final class Outputs {
  /** The speed of light, in micrometres per picosecond. */
  public static final double LIGHT_SPEED = 299.792458;

  public static final Table.Column LABEL = new Table.Column("label", "Mode", "");
  public static final Table.Column INDEX = new Table.Column("nEff", "Effective index", "");
  public static final Table.Column IMAGINARY = new Table.Column("nEffImag", "Imaginary part", "");
  public static final Table.Column GROUP_INDEX = new Table.Column("groupIndex", "Group index", "");
  public static final Axis WAVELENGTH = new Axis("Wavelength", "nm");

  private Outputs() {}

  /** The loss of power that an imaginary index causes, in dB per centimetre. */
  public static double lossDbPerCm(double imaginary, double wavelength) {
    return 4e5 * Math.PI / Math.log(10) * imaginary / wavelength;
  }

  /** So many evenly spaced values, the ends included. */
  public static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / Math.max(1, count - 1))
        .toArray();
  }

  /** A function's curve, without the points where it is not finite. */
  public static Curve curve(String label, double[] places, DoubleUnaryOperator function) {
    return curve(label, places, Arrays.stream(places).map(function).toArray());
  }

  /** A curve without the points that are not finite. */
  public static Curve curve(String label, double[] places, double[] values) {
    int[] kept =
        IntStream.range(0, places.length).filter(i -> Double.isFinite(values[i])).toArray();
    return new Curve(
        label,
        Arrays.stream(kept).mapToDouble(i -> places[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  /** A value, unless it is not finite. */
  public static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A field drawn over an index profile: about a level, with its peak at a height. */
  public static Curve fieldAt(
      String label, double[] places, DoubleUnaryOperator field, double level, double height) {
    return fieldAt(label, places, Arrays.stream(places).map(field).toArray(), level, height);
  }

  /** The same, from the field's values at the places. */
  public static Curve fieldAt(
      String label, double[] places, double[] values, double level, double height) {
    double peak = Arrays.stream(values).map(Math::abs).max().orElse(1);
    return curve(
        label, places, Arrays.stream(values).map(value -> level + height * value / peak).toArray());
  }

  /** A function of two lengths in micrometres, scaled to a peak of 1. */
  public static FieldMap intensity(
      String key, String title, FieldMap.Side x, FieldMap.Side y, DoubleBinaryOperator function) {
    double[] values = new double[x.bins() * y.bins()];
    Arrays.setAll(
        values, i -> function.applyAsDouble(x.centre(i % x.bins()), y.centre(i / x.bins())));
    double peak = Math.max(Double.MIN_NORMAL, Arrays.stream(values).max().orElse(1));
    return new FieldMap(
        key,
        title,
        x,
        y,
        new Axis("|E|², relative", ""),
        Arrays.stream(values).map(value -> value / peak).toArray());
  }
}
