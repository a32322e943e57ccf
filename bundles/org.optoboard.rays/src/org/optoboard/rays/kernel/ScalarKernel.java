package org.optoboard.rays.kernel;

import java.util.Arrays;
import org.optoboard.geometry.Shape;

/** The kernel in plain Java. {@link VectorKernel} repeats its arithmetic step by step. */
public final class ScalarKernel implements Kernel {
  /** A ray that runs exactly along an outer wall is taken to graze it at this slope, squared. */
  static final double GRAZING = 1e-18;

  private final double[] chains = new double[CHAINS];

  @Override
  public double totalPower(Packet rays) {
    Arrays.fill(chains, 0);
    for (int i = 0, end = rays.padded(); i < end; i += CHAINS) {
      for (int chain = 0; chain < CHAINS; chain++) {
        chains[chain] += rays.power[i + chain];
      }
    }
    return sum(chains);
  }

  static double sum(double[] chains) {
    double sum = 0;
    for (int i = 0; i < CHAINS; i += 4) {
      sum += chains[i] + chains[i + 1] + (chains[i + 2] + chains[i + 3]);
    }
    return sum;
  }

  @Override
  public void coast(Packet rays, Shape.Straight shape) {
    for (int i = 0; i < rays.count; i++) {
      double slope = rays.slope[i];
      double offset = slope * shape.length() + rays.offset[i];
      boolean clear = Math.abs(offset) <= shape.width() / 2;
      rays.offset[i] = clear ? offset : rays.offset[i];
      rays.run[i] = clear ? Math.sqrt(slope * slope + 1) * shape.length() : AT_WALL;
    }
  }

  @Override
  public void straight(Packet rays, Shape.Straight shape, double acceptance) {
    double length = shape.length();
    double width = shape.width();
    double perWidth = 1 / width;
    double limit = acceptance * acceptance;
    for (int i = 0; i < rays.count; i++) {
      double slope = rays.slope[i];
      double unfolded = slope * length + rays.offset[i];
      double reflections = Math.rint(unfolded * perWidth);
      double sign = parity(reflections);
      double secantSquare = slope * slope + 1;
      double across = rays.planar[i] * slope;
      if (across * across > secantSquare * limit && reflections != 0) {
        rays.power[i] = 0;
      }
      rays.offset[i] = (unfolded - reflections * width) * sign;
      rays.slope[i] = slope * sign;
      rays.run[i] = Math.sqrt(secantSquare) * length;
    }
  }

  /**
   * Offsets and slopes count outwards here. A ray keeps its distance from the arc's centre, the
   * apothem, and its angle grows as the polar angle does; "outer" and "inner" are its slopes at the
   * two walls, the inner one zero in a whispering gallery.
   */
  @Override
  public void arc(Packet rays, Shape.Arc shape, double acceptance) {
    double outwards = -Math.copySign(1, shape.sweep());
    double sweep = Math.abs(shape.sweep());
    double radius = shape.radius();
    double half = shape.width() / 2;
    double limit = acceptance * acceptance;
    for (int i = 0; i < rays.count; i++) {
      double offset = rays.offset[i] * outwards;
      double slope = rays.slope[i] * outwards;
      double square = slope * slope;
      double distance = Math.max(offset + radius, GRAZING);
      double apothem = distance / Math.sqrt(square + 1);
      double scale = 1 / (apothem * apothem);
      double outerSquare = square - (offset - half) * (distance + (radius + half)) * scale;
      double innerSquare = square - (offset + half) * (distance + (radius - half)) * scale;
      double outer = Math.sqrt(outerSquare > GRAZING ? outerSquare : GRAZING);
      double inner = innerSquare > 0 ? Math.sqrt(innerSquare) : 0;
      double innerBefore = slope < 0 ? -inner : inner;
      double period = SmallAngles.atan((outer - inner) / (outer * inner + 1)) * 2;
      double phase = SmallAngles.atan((slope - innerBefore) / (slope * innerBefore + 1)) + sweep;
      double reflections = Math.rint(phase / period);
      double steepest = reflections != 0 ? outer : slope < 0 && phase >= 0 ? inner : 0;
      double across = rays.planar[i] * steepest;
      if (across * across > (steepest * steepest + 1) * limit) {
        rays.power[i] = 0;
      }
      double folded = SmallAngles.tan(phase - period * reflections);
      double innerAfter = folded < 0 ? -inner : inner;
      double after = (folded + innerAfter) / (1 - folded * innerAfter);
      double chords = (outer - inner) * reflections * 2 - (slope - innerBefore);
      rays.run[i] = (chords + (after - innerAfter)) * apothem;
      rays.offset[i] = (Math.sqrt(after * after + 1) * apothem - radius) * outwards;
      rays.slope[i] = after * outwards;
    }
  }

  @Override
  public void slab(Packet rays, double height, double acceptance, double slowness) {
    double perHeight = 1 / height;
    for (int i = 0; i < rays.count; i++) {
      double path = rays.run[i] / rays.planar[i];
      double rise = rays.rise[i];
      double unfolded = rise * path + rays.up[i];
      double reflections = Math.rint(unfolded * perHeight);
      double sign = parity(reflections);
      if (Math.abs(rise) > acceptance && reflections != 0) {
        rays.power[i] = 0;
      }
      rays.up[i] = (unfolded - reflections * height) * sign;
      rays.rise[i] = rise * sign;
      rays.run[i] = path;
      rays.delay[i] += path * slowness;
    }
  }

  @Override
  public void absorb(Packet rays, double absorption, double longest) {
    int squarings = squarings(absorption * longest);
    double scale = Math.scalb(absorption, -squarings);
    for (int i = 0; i < rays.count; i++) {
      double x = rays.run[i] * scale;
      double growth = x * (1.0 / 40320) + 1.0 / 5040;
      growth = ((growth * x + 1.0 / 720) * x + 1.0 / 120) * x + 1.0 / 24;
      growth = (((growth * x + 1.0 / 6) * x + 0.5) * x + 1) * x + 1;
      for (int s = 0; s < squarings; s++) {
        growth *= growth;
      }
      if (rays.power[i] > 0) {
        rays.power[i] /= growth;
      }
    }
  }

  /** How often an exponent must be halved to fall below 1/16, where the series is exact. */
  static int squarings(double exponent) {
    return Math.max(0, Math.getExponent(exponent) + 5);
  }

  /** 1 for an even whole number and −1 for an odd one. */
  private static double parity(double whole) {
    return Math.abs(whole - Math.rint(whole * 0.5) * 2) * -2 + 1;
  }
}
