package org.optoboard.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Prony's method in its matrix-pencil form, which bears noise: damped oscillations with one common
 * delay are fitted to what the step response still lacks of its end value.
 */
final class PronyFit {
  private static final int SAMPLES = 240;
  private static final int PENCIL = 80;

  private PronyFit() {}

  /** Terms with at most so many poles, conjugates counted. Their step response ends at 1. */
  static List<Exponential> of(Impulses response, int poles) {
    double start = response.quantile(1e-4);
    double step = 2 * (response.quantile(1 - 1e-4) - start) / SAMPLES;
    if (!(step > Exponential.SHORTEST_TIME)) {
      return List.of(Exponential.of(response.mean(), 1, 0));
    }
    double[] lacking = new double[SAMPLES];
    Arrays.setAll(lacking, i -> 1 - response.stepAt(start + (i + 0.5) * step));
    List<Complex> found = poles(lacking, poles);
    RealMatrix basis = new Array2DRowRealMatrix(SAMPLES, 2 * found.size());
    for (int i = 0; i < SAMPLES; i++) {
      for (int k = 0; k < found.size(); k++) {
        Complex value = found.get(k).multiply(i + 0.5).exp();
        basis.setEntry(i, 2 * k, value.getReal());
        basis.setEntry(i, 2 * k + 1, -value.getImaginary());
      }
    }
    RealVector weights =
        new SingularValueDecomposition(basis).getSolver().solve(new ArrayRealVector(lacking));
    List<Exponential> terms = new ArrayList<>();
    double jump = 1;
    for (int k = 0; k < found.size(); k++) {
      Complex amplitude = new Complex(weights.getEntry(2 * k), weights.getEntry(2 * k + 1));
      terms.add(new Exponential(start, amplitude, found.get(k).divide(step)));
      jump -= amplitude.getReal();
    }
    terms.add(Exponential.of(start, jump, step / 10));
    return terms;
  }

  /** The poles per sample, one of each conjugate pair, all of them decaying. */
  private static List<Complex> poles(double[] samples, int wanted) {
    RealMatrix hankel = new Array2DRowRealMatrix(SAMPLES - PENCIL, PENCIL + 1);
    for (int row = 0; row < SAMPLES - PENCIL; row++) {
      hankel.setRow(row, Arrays.copyOfRange(samples, row, row + PENCIL + 1));
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(hankel);
    int order = Math.max(1, Math.min(Math.min(wanted, PENCIL / 2), parts.getRank()));
    RealMatrix earlier = parts.getV().getSubMatrix(0, PENCIL - 1, 0, order - 1);
    RealMatrix later = parts.getV().getSubMatrix(1, PENCIL, 0, order - 1);
    EigenDecomposition shift =
        new EigenDecomposition(new SingularValueDecomposition(earlier).getSolver().solve(later));
    List<Complex> poles = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      Complex root = new Complex(shift.getRealEigenvalue(k), shift.getImagEigenvalue(k));
      if (root.getImaginary() >= 0) {
        double decay = Math.max(4.0 / SAMPLES, Math.min(5, Math.abs(Math.log(root.abs()))));
        poles.add(new Complex(-decay, Math.abs(root.getArgument())));
      }
    }
    return poles;
  }
}
