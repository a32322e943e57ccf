package org.optoboard.modes.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;

/** The largest real eigenvalues of a linear map, and their vectors. */
final class Arnoldi {
  private static final double CONVERGED = 1e-8;

  private Arnoldi() {}

  /** An eigenvalue with its vector. */
  static final class Pair {
    final double value;
    final double[] vector;

    Pair(double value, double[] vector) {
      this.value = value;
      this.vector = vector;
    }
  }

  /**
   * Grows a Krylov space until so many pairs have converged.
   *
   * @param least smaller eigenvalues are not wanted
   * @param map replaces a vector by its image
   * @return the pairs by falling value, or null if they have not converged
   */
  static @Nullable List<Pair> largest(
      int wanted, double least, double[] start, Consumer<double[]> map, Progress progress) {
    int most = 80 + 6 * wanted;
    double[][] hessenberg = new double[most + 1][most];
    List<double[]> basis = new ArrayList<>(List.of(start.clone()));
    normalise(basis.get(0));
    for (int size = 1; size <= most; size++) {
      progress.check();
      double[] next = basis.get(size - 1).clone();
      map.accept(next);
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < size; i++) {
          double part = dot(basis.get(i), next);
          hessenberg[i][size - 1] += part;
          addMultiple(next, -part, basis.get(i));
        }
      }
      hessenberg[size][size - 1] = normalise(next);
      basis.add(next);
      List<Pair> pairs =
          size >= 2 * wanted + 6 && size % 4 == 0
              ? converged(hessenberg, basis, wanted, least)
              : null;
      if (pairs != null) {
        return pairs;
      }
    }
    return null;
  }

  private static @Nullable List<Pair> converged(
      double[][] hessenberg, List<double[]> basis, int wanted, double least) {
    int size = basis.size() - 1;
    EigenDecomposition ritz =
        new EigenDecomposition(
            new Array2DRowRealMatrix(hessenberg).getSubMatrix(0, size - 1, 0, size - 1));
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -ritz.getRealEigenvalue(i)))
            .limit(wanted)
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int i : order) {
      double value = ritz.getRealEigenvalue(i);
      RealVector mix = ritz.getEigenvector(i).unitVector();
      double residual = Math.abs(hessenberg[size][size - 1] * mix.getEntry(size - 1));
      // Below the least wanted value lies a dense continuum, whose edge need not converge.
      if (value < least && (size > 40 + 2 * wanted || value + 10 * residual < least)) {
        break;
      } else if (residual > CONVERGED * value || ritz.getImagEigenvalue(i) != 0) {
        return null;
      }
      double[] vector = new double[basis.get(0).length];
      for (int k = 0; k < size; k++) {
        addMultiple(vector, mix.getEntry(k), basis.get(k));
      }
      pairs.add(new Pair(value, vector));
    }
    return pairs;
  }

  private static double normalise(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, i -> vector[i] / length);
    return length;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void addMultiple(double[] to, double factor, double[] other) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * other[i];
    }
  }
}
