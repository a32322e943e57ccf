package org.optoboard.modes.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.optoboard.modes.planar.Polarisation;

/** A mode on the right half of a symmetric cross-section. Lengths are in units of 1/k₀. */
final class VectorField {
  /** A weaker lobe than this share of the peak does not count for a mode's order. */
  private static final double FAINT = 0.1;

  private final Section section;
  private final double index;
  private final double[] field;
  private final double[] squares = new double[2];

  VectorField(Section section, double index, double[] field) {
    this.section = section;
    this.index = index;
    this.field = field;
    for (int number = 0; number < field.length; number++) {
      squares[number % 2] += section.area(number) * field[number] * field[number];
    }
  }

  double index() {
    return index;
  }

  /** The share of |E|² that lies along the width. */
  double teFraction() {
    return squares[0] / (squares[0] + squares[1]);
  }

  Polarisation polarisation() {
    return teFraction() >= 0.5 ? Polarisation.TE : Polarisation.TM;
  }

  /** The polarisation, and the zeros across the width and the height, such as TE1,0. */
  String label() {
    int component = polarisation() == Polarisation.TE ? 0 : 1;
    int columns = section.xs.length;
    int peak =
        IntStream.range(0, field.length / 2)
            .boxed()
            .max(Comparator.comparingDouble(p -> Math.abs(field[2 * p + component])))
            .orElseThrow();
    int across =
        zeros(
            IntStream.range(0, columns)
                .mapToDouble(i -> field[section.number(i, peak / columns, component)])
                .toArray());
    int up =
        zeros(
            IntStream.range(0, section.ys.length)
                .mapToDouble(j -> field[section.number(peak % columns, j, component)])
                .toArray());
    return polarisation().name() + (2 * across + (parity(component) > 0 ? 0 : 1)) + "," + up;
  }

  /** The mean of a function of ε, weighted by the flow of power. */
  double mean(DoubleUnaryOperator function) {
    double[] magnetic = new double[field.length];
    section.negativeCurlOfCurl((row, column, value) -> magnetic[row] += value * field[column]);
    double power = 0;
    double sum = 0;
    for (int number = 0; number < field.length; number++) {
      if (section.isFree(number)) {
        double part =
            section.area(number)
                * field[number]
                * (section.edgeMean(number, e -> e) * field[number] + magnetic[number]);
        power += part;
        sum += part * section.edgeMean(number, function);
      }
    }
    return sum / power;
  }

  /** The share of a Gaussian beam's power, polarised along the width, that this mode takes. */
  double overlap(double waist, double centreX, double centreY) {
    double sum = 0;
    for (int number = 0; number < field.length; number += 2) {
      double x = section.x(number);
      double up = Math.exp(-Math.pow((section.y(number) - centreY) / waist, 2));
      double across =
          Math.exp(-Math.pow((x - centreX) / waist, 2))
              + parity(0) * Math.exp(-Math.pow((x + centreX) / waist, 2));
      sum += section.area(number) * field[number] * up * across;
    }
    return sum * sum / (2 * (squares[0] + squares[1])) / (Math.PI / 2 * waist * waist);
  }

  /** The transverse |E|² at a point of either half. */
  double intensity(double x, double y) {
    return Math.pow(at(Math.abs(x), y, 0), 2) + Math.pow(at(Math.abs(x), y, 1), 2);
  }

  private double at(double x, double y, int component) {
    int i = below(x, section.xs.length - 1, k -> section.x(section.number(k, 0, component)));
    int j = below(y, section.ys.length - 1, k -> section.y(section.number(0, k, component)));
    int first = section.number(i, j, component);
    int last = section.number(i + 1, j + 1, component);
    double across = (x - section.x(first)) / (section.x(last) - section.x(first));
    double up = (y - section.y(first)) / (section.y(last) - section.y(first));
    return (1 - up) * ((1 - across) * field[first] + across * field[first + 2])
        + up * ((1 - across) * field[last - 2] + across * field[last]);
  }

  private static int below(double place, int count, IntToDoubleFunction position) {
    int found = 0;
    while (found < count - 1 && position.applyAsDouble(found + 1) <= place) {
      found++;
    }
    return found;
  }

  /** 1 if a component is even about the plane of symmetry, else −1. */
  private int parity(int component) {
    return section.isElectric(Section.Wall.LEFT) == (component == 0) ? 1 : -1;
  }

  private static int zeros(double[] line) {
    double faint = FAINT * Arrays.stream(line).map(Math::abs).max().orElse(0);
    double[] lobes = Arrays.stream(line).filter(value -> Math.abs(value) > faint).toArray();
    return (int) IntStream.range(1, lobes.length).filter(i -> lobes[i] * lobes[i - 1] < 0).count();
  }
}
