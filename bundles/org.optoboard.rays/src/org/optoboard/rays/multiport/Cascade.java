package org.optoboard.rays.multiport;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The product of the matrices of consecutive cells, the stages. Lengths add. */
final class Cascade {
  /** The bytes that one column takes. */
  static final int COLUMN_BYTES = 36;

  /** The exit of a ray that goes on into the next stage, but has no port when it leaves that. */
  static final int UNRESOLVED = -1;

  /** The stage that the ray leaves last: the last of all unless it strays; −1 if there is none. */
  final int[] stage;

  /** Its exit from that stage. */
  final int[] exit;

  /** Its port on that exit. */
  final int[] port;

  /** The length of its projection. */
  final double[] run;

  /** The largest sine between its projection and a wall. */
  final float[] steepest;

  /** The first stage in which that sine is above the acceptance; it counts as lost there. */
  final int[] steepStage;

  private final Passage through;
  private final double acceptance;
  private int stages;

  /** Starts with the identity; {@code centreLine} is the length of all the stages to come. */
  Cascade(Ports face, double acceptance, double centreLine) {
    int ports = face.count();
    this.acceptance = acceptance;
    stage = new int[ports];
    Arrays.fill(stage, -1);
    exit = new int[ports];
    port = IntStream.range(0, ports).toArray();
    run = new double[ports];
    steepest = new float[ports];
    steepStage = new int[ports];
    through = new Passage(face, acceptance, centreLine);
  }

  /** Multiplies by the matrix of the next cell. */
  void append(CouplingMatrix matrix, double length) {
    for (int column = 0; column < port.length; column++) {
      int from = port[column];
      if (exit[column] == 0) {
        if (matrix.port[from] == Ports.NONE) {
          exit[column] = UNRESOLVED;
        } else {
          stage[column] = stages;
          exit[column] = matrix.exit[from];
          port[column] = matrix.port[from];
          run[column] += length + matrix.detour[from];
        }
        if (steepest[column] <= acceptance) {
          steepStage[column] = stages;
        }
        steepest[column] = Math.max(steepest[column], matrix.steepest[from]);
      }
    }
    stages++;
  }

  /** Ends the product. */
  Cascade finish() {
    through.fill(this);
    return this;
  }

  Passage through() {
    return through;
  }
}
