package org.optoboard.waves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;

/** Zeros of an analytic function: one near a start, or all within a rectangle. */
public final class ComplexRoots {
  private static final int MOST_EVALUATIONS = 3_000_000;

  private final Function<Complex, Scaled> function;
  private final Progress progress;
  private final List<Complex> roots = new ArrayList<>();
  private int evaluations;
  private boolean complete = true;

  /** The zeros that were found, and whether they are all that the rectangle holds. */
  public record Found(List<Complex> roots, boolean complete) {}

  private ComplexRoots(Function<Complex, Scaled> function, Progress progress) {
    this.function = function;
    this.progress = progress;
  }

  /**
   * The secant method. It goes on until the imaginary part has settled in its own right, which may
   * be far smaller than the real one.
   *
   * @param step to the second starting point
   * @param reach how far from the start the zero may lie
   * @return null if it does not converge within reach
   */
  public static @Nullable Complex near(
      Complex start, double step, double reach, Function<Complex, Scaled> function) {
    Complex before = start.plus(step);
    Complex now = start;
    Scaled atBefore = function.apply(before);
    for (int i = 0; i < 60; i++) {
      Scaled atNow = function.apply(now);
      if (atNow.value().abs() == 0) {
        return now;
      }
      Complex move = before.minus(now).over(Complex.ONE.minus(atBefore.over(atNow)));
      if (!move.isFinite() && atBefore.logAbs() > atNow.logAbs() + 300) {
        return now;
      }
      before = now;
      atBefore = atNow;
      now = now.plus(move);
      if (!now.isFinite() || now.minus(start).abs() > reach) {
        return null;
      } else if (move.abs() < 1e-12 * now.abs()) {
        return settle(now, Math.min(Math.abs(step), 1e-8 * now.abs()), function);
      }
    }
    return null;
  }

  /** Newton's steps with one slope from a real difference, which rounding does not turn. */
  private static Complex settle(Complex root, double step, Function<Complex, Scaled> function) {
    Scaled above = function.apply(root.plus(step));
    Complex perValue =
        Complex.of(2 * step).over(Complex.ONE.minus(function.apply(root.plus(-step)).over(above)));
    Complex settled = root;
    for (int i = 0; i < 3; i++) {
      Complex move = function.apply(settled).over(above).times(perValue);
      if (!(move.abs() < 1e-10 * root.abs())) {
        break;
      }
      settled = settled.minus(move);
    }
    return settled;
  }

  /**
   * Counts the zeros by the function's winding around the edge, and halves the rectangle until each
   * part holds one.
   *
   * @param stride over which the function's phase turns by about a radian at most, away from zeros
   */
  public static Found within(
      Complex lowerLeft,
      Complex upperRight,
      double stride,
      Function<Complex, Scaled> function,
      Progress progress) {
    ComplexRoots search = new ComplexRoots(function, progress);
    search.divide(lowerLeft, upperRight, search.count(lowerLeft, upperRight, stride), stride);
    return new Found(
        List.copyOf(search.roots), search.complete && search.evaluations < MOST_EVALUATIONS);
  }

  private void divide(Complex low, Complex high, int count, double stride) {
    progress.check();
    complete &= count >= 0;
    if (count <= 0 || evaluations >= MOST_EVALUATIONS) {
      return;
    }
    Complex size = high.minus(low);
    Complex middle = low.plus(size.times(0.5));
    if (size.abs() < 1e-13 * middle.abs()) {
      roots.addAll(Collections.nCopies(count, middle));
      return;
    }
    Complex root = count == 1 ? near(middle, size.re() / 50, size.abs(), function) : null;
    if (root != null
        && root.re() >= low.re()
        && root.re() <= high.re()
        && root.im() >= low.im()
        && root.im() <= high.im()) {
      roots.add(root);
      return;
    }
    // Not in the very middle, where a symmetric problem may have a zero.
    Complex cut = low.plus(size.times(0.4871));
    boolean wide = size.re() > size.im();
    Complex firstHigh = wide ? new Complex(cut.re(), high.im()) : new Complex(high.re(), cut.im());
    Complex secondLow = wide ? new Complex(cut.re(), low.im()) : new Complex(low.re(), cut.im());
    int first = count(low, firstHigh, stride);
    divide(low, firstHigh, first, stride);
    divide(secondLow, high, count - first, stride);
  }

  private int count(Complex low, Complex high, double stride) {
    List<Complex> corners =
        List.of(low, new Complex(high.re(), low.im()), high, new Complex(low.re(), high.im()), low);
    double turn = 0;
    Complex from = low;
    Scaled atFrom = function.apply(low);
    for (int side = 0; side < 4; side++) {
      Complex edge = corners.get(side + 1).minus(corners.get(side));
      int steps = (int) Math.min(MOST_EVALUATIONS, Math.max(2, Math.ceil(edge.abs() / stride)));
      for (int i = 1; i <= steps; i++) {
        Complex to =
            i == steps
                ? corners.get(side + 1)
                : corners.get(side).plus(edge.times((double) i / steps));
        Scaled atTo = function.apply(to);
        turn += turn(from, atFrom, to, atTo);
        from = to;
        atFrom = atTo;
      }
    }
    return (int) Math.round(turn / (2 * Math.PI));
  }

  /** The turn of the phase along a line, which is halved until the function is nearly straight. */
  private double turn(Complex from, Scaled atFrom, Complex to, Scaled atTo) {
    Complex middle = from.plus(to).times(0.5);
    Scaled atMiddle = function.apply(middle);
    Complex first = atFrom.over(atMiddle);
    Complex last = atTo.over(atMiddle);
    boolean straight = first.plus(last).plus(-2).abs() < 0.3 && last.minus(first).abs() < 1.2;
    if (straight
        || ++evaluations >= MOST_EVALUATIONS
        || to.minus(from).abs() < 1e-15 * middle.abs()) {
      return last.arg() - first.arg();
    }
    return turn(from, atFrom, middle, atMiddle) + turn(middle, atMiddle, to, atTo);
  }
}
