package org.optoboard.geometry;

import java.util.OptionalDouble;

/** The limits of a board's design rules. One that is empty is not checked. */
public record Limits(
    OptionalDouble minRadius,
    OptionalDouble minSpacing,
    OptionalDouble minCrossingAngle,
    OptionalDouble edgeClearance,
    OptionalDouble maxWidthStep,
    OptionalDouble maxLengthMismatch,
    OptionalDouble maxLossDb) {
  private static final OptionalDouble ANY = OptionalDouble.empty();

  public static final Limits NONE = new Limits(ANY, ANY, ANY, ANY, ANY, ANY, ANY);
}
