package org.optoboard.rays.walls;

import org.optoboard.api.Loss;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;

/** Lost power by cause, gathered ray by ray until it is handed to a sink. */
@SuppressWarnings("EnumOrdinal") // an EnumMap would box in the innermost loops
public final class Ledger {
  private static final Loss[] CAUSES = Loss.values();

  /** A longer run of straights has lost its steep rays before its end. */
  private static final int LOOK_BACK = 16;

  private final double[] lost = new double[CAUSES.length];

  /** Books a loss. */
  public void add(Loss cause, double power) {
    lost[cause.ordinal()] += power;
  }

  /** Books what a factor takes from a ray, and returns the power that is left. */
  public double attenuate(double power, double factor, Loss cause) {
    if (factor >= 1) {
      return power;
    }
    double kept = power * factor < WallOptics.FAINTEST ? 0 : power * factor;
    add(cause, power - kept);
    return kept;
  }

  /** Hands over all that is booked, as lost in a cell. */
  public void flush(Cell cell, TraceSink sink) {
    for (int i = 0; i < lost.length; i++) {
      if (lost[i] != 0) {
        sink.lose(cell, CAUSES[i], lost[i]);
        lost[i] = 0;
      }
    }
  }

  /**
   * Why rays pass through a cell's side walls. A plain straight cannot make a ray steeper, so its
   * losses count for the part before it.
   */
  public static Loss causeIn(Cell cell) {
    Cell at = cell;
    for (int i = 0; i < LOOK_BACK; i++) {
      if (at.piece().fork()) {
        return Loss.SPLITTING;
      } else if (at.overlapped()) {
        return at.endsOpen() || at.reversed().endsOpen() ? Loss.COUPLING : Loss.CROSSINGS;
      } else if (!(at.shape() instanceof Shape.Straight)) {
        return at.shape() instanceof Shape.Arc ? Loss.BENDS : Loss.TAPERS;
      }
      Cell before = at.reversed().next();
      if (before == null) {
        break;
      }
      at = before.reversed();
    }
    return Loss.COUPLING;
  }
}
