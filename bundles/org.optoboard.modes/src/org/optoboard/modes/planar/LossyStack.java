package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.optoboard.api.Progress;
import org.optoboard.waves.Complex;
import org.optoboard.waves.ComplexRoots;
import org.optoboard.waves.Film;
import org.optoboard.waves.Scaled;

/** The modes with a complex index: those of a stack that absorbs, and those that leak. */
record LossyStack(Stack stack, Polarisation polarisation, double wavelength) {
  /**
   * All modes in a range of the real part, by falling real part. The range is cut at the outer
   * indices, below which a half space radiates.
   */
  ComplexRoots.Found between(
      double lowest, double highest, double mostImaginary, Progress progress) {
    TreeSet<Double> edges = new TreeSet<>(List.of(lowest, highest));
    DoubleStream.of(stack.substrate().re(), stack.cover().re())
        .filter(n -> n > lowest && n < highest)
        .forEach(edges::add);
    double depth = 2 * Math.PI / wavelength * stack.thickness();
    double stride = Math.min(0.01, 0.3 / (1 + depth));
    List<Complex> roots = new ArrayList<>();
    boolean complete = true;
    double from = lowest;
    for (double to : edges.tailSet(lowest, false)) {
      double middle = (from + to) / 2;
      double below = Math.min(0.37 * stride, (to - from) / 10);
      ComplexRoots.Found found =
          ComplexRoots.within(
              new Complex(from, -below),
              new Complex(to, mostImaginary),
              stride,
              index -> mismatch(index, middle),
              progress);
      roots.addAll(found.roots());
      complete &= found.complete();
      from = to;
    }
    roots.sort(Comparator.comparingDouble(root -> -root.re()));
    return new ComplexRoots.Found(roots, complete);
  }

  /** The field and its weighted slope, both divided by exp(logScale). */
  private record State(Complex field, Complex slope, double logScale) {}

  /** The logarithm of the size of the field that starts in the substrate, at rising heights. */
  private double[] logFields(Complex index, double[] heights) {
    Complex outer = admittance(stack.substrate(), index, index.re());
    State state = new State(Complex.ONE, outer, 0);
    double[] logs = new double[heights.length];
    int film = 0;
    double base = 0;
    for (int i = 0; i < heights.length; i++) {
      while (film < stack.films().size()
          && heights[i] > base + stack.films().get(film).thickness()) {
        base += stack.films().get(film).thickness();
        state = through(stack.films().get(film++), state, index);
      }
      Complex medium =
          film < stack.films().size() ? stack.films().get(film).index() : stack.cover();
      if (heights[i] <= 0) {
        logs[i] =
            outer.times(weight(stack.substrate())).re() * 2 * Math.PI / wavelength * heights[i];
      } else {
        State there = through(new Film(medium, heights[i] - base), state, index);
        logs[i] = there.logScale() + Math.log(there.field().abs());
      }
    }
    return logs;
  }

  /**
   * The size of a mode's field at rising heights, with a peak of 1. It is followed from both half
   * spaces to where it is strongest, because rounding errors grow wherever a field should decay.
   */
  double[] magnitudes(Complex index, double[] heights) {
    int last = heights.length - 1;
    double[] depths = new double[heights.length];
    double thickness = stack.thickness();
    Arrays.setAll(depths, i -> thickness - heights[last - i]);
    double[] up = logFields(index, heights);
    double[] down =
        new LossyStack(stack.flipped(), polarisation, wavelength).logFields(index, depths);
    int joint =
        IntStream.rangeClosed(0, last)
            .boxed()
            .max(Comparator.comparingDouble(i -> up[i] + down[last - i]))
            .orElseThrow();
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            i -> Math.exp(i <= joint ? up[i] - up[joint] : down[last - i] - down[last - joint]))
        .toArray();
  }

  /** The half spaces whose index is above the given level radiate. */
  private Scaled mismatch(Complex index, double level) {
    State state = new State(Complex.ONE, admittance(stack.substrate(), index, level), 0);
    for (Film film : stack.films()) {
      state = through(film, state, index);
    }
    Complex cover = admittance(stack.cover(), index, level);
    return new Scaled(state.slope().plus(state.field().times(cover)), state.logScale());
  }

  private State through(Film film, State before, Complex index) {
    Complex f = before.field();
    double logScale = before.logScale();
    double thickness = 2 * Math.PI / wavelength * film.thickness();
    Complex square = index.minus(film.index()).times(index.plus(film.index()));
    Complex rate = square.sqrt();
    Complex phase = rate.times(thickness);
    Complex slope = before.slope().times(weight(film.index()));
    Complex field;
    if (phase.abs() < 1e-4) {
      Complex even = phase.square().times(0.5).plus(1);
      Complex reach = phase.square().times(1.0 / 6).plus(1).times(thickness);
      field = f.times(even).plus(slope.times(reach));
      slope = slope.times(even).plus(f.times(square).times(reach));
    } else {
      Complex growing = f.plus(slope.over(rate)).times(Complex.turn(phase.im()));
      Complex decaying =
          f.minus(slope.over(rate))
              .times(new Complex(-Math.min(2 * phase.re(), 300), -phase.im()).exp());
      field = growing.plus(decaying);
      slope = growing.minus(decaying).times(rate);
      logScale += phase.re() - Math.log(2);
    }
    double size = field.abs() + slope.abs();
    return new State(
        field.times(1 / size),
        slope.times(1 / size).over(weight(film.index())),
        logScale + Math.log(size));
  }

  private Complex admittance(Complex halfSpace, Complex index, double level) {
    Complex square = index.minus(halfSpace).times(index.plus(halfSpace));
    Complex decay =
        halfSpace.re() > level ? square.negated().sqrt().timesI().negated() : square.sqrt();
    return decay.over(weight(halfSpace));
  }

  private Complex weight(Complex index) {
    return polarisation == Polarisation.TE ? Complex.ONE : index.square();
  }
}
