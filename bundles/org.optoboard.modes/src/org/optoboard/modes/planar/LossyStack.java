package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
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

  /** The half spaces whose index is above the given level radiate. */
  private Scaled mismatch(Complex index, double level) {
    Complex f = Complex.ONE;
    Complex g = admittance(stack.substrate(), index, level);
    double logScale = 0;
    for (Film film : stack.films()) {
      double thickness = 2 * Math.PI / wavelength * film.thickness();
      Complex square = index.minus(film.index()).times(index.plus(film.index()));
      Complex rate = square.sqrt();
      Complex phase = rate.times(thickness);
      Complex slope = g.times(weight(film.index()));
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
      f = field.times(1 / size);
      g = slope.times(1 / size).over(weight(film.index()));
      logScale += Math.log(size);
    }
    return new Scaled(g.plus(f.times(admittance(stack.cover(), index, level))), logScale);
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
