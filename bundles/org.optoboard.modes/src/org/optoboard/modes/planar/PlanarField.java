package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;

/**
 * The field of a mode. It is built from both half spaces and joined where it is strong, since
 * marching one way blows up in thick cladding.
 */
public final class PlanarField {
  private final PlanarMode mode;
  private final PlanarGuide guide;
  private final List<Film> films;

  /** At each interface: the height in lengths of 1/k₀, the field, and its weighted derivative. */
  private final double[] heights;

  private final double[] fields;
  private final double[] fluxes;

  private record State(double f, double g, double logScale) {}

  PlanarField(PlanarMode mode) {
    this.mode = mode;
    guide = mode.guide();
    films = guide.stack().films();
    int last = films.size();
    List<State> upwards = march(guide.stack());
    List<State> downwards = march(guide.stack().flipped());
    Collections.reverse(downwards);
    int joint =
        IntStream.rangeClosed(0, last)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> upwards.get(i).logScale + downwards.get(i).logScale))
            .orElseThrow();
    State below = upwards.get(joint);
    State above = downwards.get(joint);
    double match =
        (below.f * above.f - below.g * above.g) / (above.f * above.f + above.g * above.g);
    heights = new double[last + 1];
    fields = new double[last + 1];
    fluxes = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      State state = (i <= joint ? upwards : downwards).get(i);
      double scale =
          i <= joint
              ? Math.exp(state.logScale - below.logScale)
              : match * Math.exp(state.logScale - above.logScale);
      fields[i] = scale * state.f;
      fluxes[i] = scale * (i <= joint ? state.g : -state.g);
      heights[i] = i == 0 ? 0 : heights[i - 1] + guide.waveNumber() * films.get(i - 1).thickness();
    }
  }

  /** The field at a height above the substrate, in no particular unit. */
  public double at(double height) {
    double x = guide.waveNumber() * height;
    int last = films.size();
    if (x <= 0 || x >= heights[last]) {
      return x <= 0
          ? fields[0] * Math.exp(x * outerDecay(guide.stack().substrate()))
          : fields[last] * Math.exp((heights[last] - x) * outerDecay(guide.stack().cover()));
    }
    int found = Arrays.binarySearch(heights, x);
    return found >= 0 ? fields[found] : within(-found - 2, x - heights[-found - 2]);
  }

  /** The share of the power in the layers whose index is above both outer ones. */
  public double confinement() {
    return mean(index -> index > guide.stack().low() ? 1 : 0);
  }

  /** The group index without material dispersion. */
  public double groupIndex() {
    return mean(index -> index * index) / mode.index();
  }

  /** The mean of a function of the index, weighted by power. */
  private double mean(DoubleUnaryOperator function) {
    double power = 0;
    double sum = 0;
    int last = films.size();
    for (int i = -1; i <= last; i++) {
      Complex medium =
          i < 0
              ? guide.stack().substrate()
              : i == last ? guide.stack().cover() : films.get(i).index();
      double integral =
          i < 0 || i == last
              ? Math.pow(fields[Math.max(0, i)], 2) / (2 * Math.max(1e-200, outerDecay(medium)))
              : integral(i);
      double part = integral / guide.polarisation().weight(medium.re());
      power += part;
      sum += part * function.applyAsDouble(medium.re());
    }
    return sum / power;
  }

  /** The integral of f² over a layer, from the constant f′² + κ²f². */
  private double integral(int layer) {
    double index = films.get(layer).index().re();
    double square = guide.square(index, mode.decay());
    double thickness = heights[layer + 1] - heights[layer];
    double first = fields[layer];
    double last = fields[layer + 1];
    if (Math.abs(square) * thickness * thickness < 1e-4) {
      return thickness
          * (first * first + 4 * Math.pow(within(layer, thickness / 2), 2) + last * last)
          / 6;
    }
    double weight = guide.polarisation().weight(index);
    double constant = Math.pow(weight * fluxes[layer], 2) + square * first * first;
    return (constant * thickness - weight * (last * fluxes[layer + 1] - first * fluxes[layer]))
        / (2 * square);
  }

  private double within(int layer, double x) {
    double index = films.get(layer).index().re();
    double square = guide.square(index, mode.decay());
    double rate = Math.sqrt(Math.abs(square));
    double thickness = heights[layer + 1] - heights[layer];
    if (square > 0) {
      return fields[layer] * Math.cos(rate * x)
          + guide.polarisation().weight(index) * fluxes[layer] * Math.sin(rate * x) / rate;
    }
    return fields[layer] * sinhRatio(rate, thickness - x, thickness)
        + fields[layer + 1] * sinhRatio(rate, x, thickness);
  }

  private static double sinhRatio(double rate, double part, double whole) {
    return rate == 0
        ? part / whole
        : Math.exp(rate * (part - whole))
            * Math.expm1(-2 * rate * part)
            / Math.expm1(-2 * rate * whole);
  }

  private double outerDecay(Complex halfSpace) {
    return Math.sqrt(-guide.square(halfSpace.re(), mode.decay()));
  }

  private List<State> march(Stack stack) {
    Sweeper sweeper = new Sweeper(guide.admittance(stack.substrate(), mode.decay()));
    List<State> states = new ArrayList<>(List.of(new State(sweeper.f, sweeper.g, 0)));
    for (Film film : stack.films()) {
      guide.cross(sweeper, film, mode.decay());
      states.add(
          new State(sweeper.sign() * sweeper.f, sweeper.sign() * sweeper.g, sweeper.logScale));
    }
    return states;
  }
}
