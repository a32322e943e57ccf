package org.optoboard.modes.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;

/**
 * A cross-section on Yee's staggered mesh, in lengths of 1/k₀, with interfaces on mesh lines. The
 * transverse electric field obeys N²·E = ε·E + ∇(∇·εE/ε) − ∇×∇×E. Each mesh point carries E_x on
 * the edge to its right and E_y on the edge above it.
 */
final class Section {
  /** The sides of the box. One that is not an electric wall is a magnetic one. */
  enum Wall {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP
  }

  /** Takes the entries of an operator. */
  interface Entries {
    void add(int row, int column, double value);
  }

  final double[] xs;
  final double[] ys;
  private final DoubleBinaryOperator permittivity;
  private final Set<Wall> electric;

  Section(double[] xs, double[] ys, DoubleBinaryOperator permittivity, Set<Wall> electric) {
    this.xs = xs;
    this.ys = ys;
    this.permittivity = permittivity;
    this.electric = electric;
  }

  int size() {
    return 2 * xs.length * ys.length;
  }

  /** The number of an unknown; the component is 0 for x and 1 for y. */
  int number(int i, int j, int component) {
    return 2 * (j * xs.length + i) + component;
  }

  boolean isElectric(Wall wall) {
    return electric.contains(wall);
  }

  /**
   * The modes with the highest indices, by inverse iteration about a squared index above them all.
   *
   * @param lowest modes below this squared index are not wanted
   * @return null if the iteration does not converge
   */
  @Nullable List<VectorField> modes(int wanted, double shift, double lowest, Progress progress) {
    Band band = new Band(size(), 2 * xs.length + 1);
    double[] start = new double[size()];
    Random random = new Random(1);
    for (int number = 0; number < size(); number++) {
      band.add(number, number, isFree(number) ? shift - edgeMean(number, e -> e) : 1);
      start[number] = isFree(number) ? 0.5 + random.nextDouble() : 0;
    }
    Entries subtract = (row, column, value) -> band.add(row, column, -value);
    gradientOfDivergence(subtract);
    negativeCurlOfCurl(subtract);
    band.factor(progress);
    // The random start is rough; one step makes it a field that the mesh resolves.
    band.solve(start);
    List<Arnoldi.Pair> pairs =
        Arnoldi.largest(wanted, 1 / (shift - lowest), start, band::solve, progress);
    return pairs == null
        ? null
        : pairs.stream()
            .map(pair -> new VectorField(this, Math.sqrt(shift - 1 / pair.value), pair.vector))
            .toList();
  }

  /** The area that an unknown stands for. */
  double area(int number) {
    int i = column(number);
    int j = row(number);
    return number % 2 == 0 ? cell(xs, i) * dual(ys, j) : dual(xs, i) * cell(ys, j);
  }

  double x(int number) {
    return xs[column(number)] + (number % 2 == 0 ? cell(xs, column(number)) / 2 : 0);
  }

  double y(int number) {
    return ys[row(number)] + (number % 2 == 1 ? cell(ys, row(number)) / 2 : 0);
  }

  /** The mean of a function of ε over the two cells beside an unknown's edge. */
  double edgeMean(int number, DoubleUnaryOperator function) {
    int i = column(number);
    int j = row(number);
    return mean(number % 2 == 0 ? i : i - 1, i, number % 2 == 0 ? j - 1 : j, j, function);
  }

  void negativeCurlOfCurl(Entries entries) {
    for (int j = 0; j < ys.length - 1; j++) {
      for (int i = 0; i < xs.length - 1; i++) {
        int[] edges = {number(i, j, 0), number(i, j + 1, 0), number(i, j, 1), number(i + 1, j, 1)};
        double[] curl = {1 / cell(ys, j), -1 / cell(ys, j), -1 / cell(xs, i), 1 / cell(xs, i)};
        double[] back = {
          -1 / dual(ys, j), 1 / dual(ys, j + 1), 1 / dual(xs, i), -1 / dual(xs, i + 1)
        };
        couple(edges, back, curl, entries);
      }
    }
  }

  private void gradientOfDivergence(Entries entries) {
    for (int j = 0; j < ys.length; j++) {
      for (int i = 0; i < xs.length; i++) {
        if (!onElectricSide(i) && !onElectricLid(j)) {
          int[] edges = {
            i > 0 ? number(i - 1, j, 0) : -1,
            number(i, j, 0),
            j > 0 ? number(i, j - 1, 1) : -1,
            number(i, j, 1)
          };
          double[] gradient = {
            1 / cell(xs, i - 1), -1 / cell(xs, i), 1 / cell(ys, j - 1), -1 / cell(ys, j)
          };
          double[] divergence = {
            -1 / dual(xs, i), 1 / dual(xs, i), -1 / dual(ys, j), 1 / dual(ys, j)
          };
          double centre = mean(i - 1, i, j - 1, j, e -> e);
          Arrays.setAll(
              divergence,
              k -> isFree(edges[k]) ? divergence[k] * edgeMean(edges[k], e -> e) / centre : 0);
          couple(edges, gradient, divergence, entries);
        }
      }
    }
  }

  private void couple(int[] edges, double[] ofRow, double[] ofColumn, Entries entries) {
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4 && isFree(edges[a]); b++) {
        if (isFree(edges[b])) {
          entries.add(edges[a], edges[b], ofRow[a] * ofColumn[b]);
        }
      }
    }
  }

  /** Whether an edge is inside the box and not on an electric wall. */
  boolean isFree(int number) {
    return number >= 0
        && (number % 2 == 0
            ? column(number) < xs.length - 1 && !onElectricLid(row(number))
            : row(number) < ys.length - 1 && !onElectricSide(column(number)));
  }

  private boolean onElectricSide(int i) {
    return (i == 0 && isElectric(Wall.LEFT)) || (i == xs.length - 1 && isElectric(Wall.RIGHT));
  }

  private boolean onElectricLid(int j) {
    return (j == 0 && isElectric(Wall.BOTTOM)) || (j == ys.length - 1 && isElectric(Wall.TOP));
  }

  private double mean(
      int firstColumn, int lastColumn, int firstRow, int lastRow, DoubleUnaryOperator function) {
    double sum = 0;
    double area = 0;
    for (int i = firstColumn; i <= lastColumn; i++) {
      for (int j = firstRow; j <= lastRow; j++) {
        double part = cell(xs, i) * cell(ys, j);
        if (part > 0) {
          sum +=
              part
                  * function.applyAsDouble(
                      permittivity.applyAsDouble(xs[i] + cell(xs, i) / 2, ys[j] + cell(ys, j) / 2));
          area += part;
        }
      }
    }
    return sum / area;
  }

  private int column(int number) {
    return number / 2 % xs.length;
  }

  private int row(int number) {
    return number / 2 / xs.length;
  }

  private static double cell(double[] line, int i) {
    return i < 0 || i >= line.length - 1 ? 0 : line[i + 1] - line[i];
  }

  private static double dual(double[] line, int i) {
    return (cell(line, i - 1) + cell(line, i)) / 2;
  }
}
