package org.optoboard.study;

/** The values between which a variable runs. */
record Range(Variable variable, double from, double to, int steps, boolean logarithmic) {
  /** The value at a share of the way. */
  double at(double share) {
    double value = logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
    return variable
        .property()
        .nearest(Math.max(Math.min(from, to), Math.min(Math.max(from, to), value)));
  }

  double step(int number) {
    return at(number / Math.max(1.0, steps - 1));
  }
}
