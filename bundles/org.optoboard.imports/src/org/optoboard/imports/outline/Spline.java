package org.optoboard.imports.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Point;

/** A rational B-spline, of which a Bézier curve is a case. */
public final class Spline {
  private static final int HIGHEST_DEGREE = 25;

  private final int degree;
  private final double[] knots;
  private final List<Point> control;
  private final double[] weights;

  /** Throws {@link IllegalArgumentException} with the cause if the numbers make no spline. */
  public Spline(int degree, double[] knots, List<Point> control, double[] weights) {
    if (degree < 1
        || degree > HIGHEST_DEGREE
        || control.size() <= degree
        || knots.length != control.size() + degree + 1
        || weights.length != control.size()) {
      throw new IllegalArgumentException(
          "the degree, control points, knots and weights of the spline do not go together");
    }
    if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
        || DoubleStream.of(weights).anyMatch(weight -> weight <= 0)) {
      throw new IllegalArgumentException(
          "the knots of a spline must not fall, and its weights must be above zero");
    }
    this.degree = degree;
    this.knots = knots.clone();
    this.control = List.copyOf(control);
    this.weights = weights.clone();
  }

  /** Chords within a tolerance; they count against the limit of the drawing as they are made. */
  public Stroke stroke(double tolerance, Drawing drawing, int line) throws InputException {
    List<Point> points = new ArrayList<>();
    for (int i = degree; i < control.size(); i++) {
      int span = i;
      if (knots[span] < knots[span + 1]) {
        int before = points.size();
        if (points.isEmpty()) {
          points.add(at(span, knots[span]));
        }
        Stroke.flatten(t -> at(span, t), knots[span], knots[span + 1], tolerance, points);
        drawing.spend(points.size() - before, line);
      }
    }
    return Stroke.through(points, line);
  }

  /** De Boor's algorithm, in homogeneous coordinates. */
  private Point at(int span, double t) {
    double[][] d = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      int i = span - degree + j;
      d[j] =
          new double[] {
            control.get(i).x() * weights[i], control.get(i).y() * weights[i], weights[i]
          };
    }
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double low = knots[span - degree + j];
        double share = (t - low) / (knots[span + 1 + j - round] - low);
        for (int axis = 0; axis < 3; axis++) {
          d[j][axis] = (1 - share) * d[j - 1][axis] + share * d[j][axis];
        }
      }
    }
    return new Point(d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]);
  }
}
