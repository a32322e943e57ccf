package org.optoboard.signal;

import java.util.Arrays;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;

/** How often the signal passes each place of an eye diagram. */
final class EyePicture implements Transmission.Observer {
  private static final int COLUMNS = 192;
  private static final int ROWS = 120;
  private static final double MARGIN = 0.1;

  /** More symbols than this do not change the picture. */
  private static final int MOST_SYMBOLS = 32_768;

  private final int samples;
  private final int decision;
  private final double[] hits = new double[COLUMNS * ROWS];
  private int seen;

  EyePicture(int samples, int decision) {
    this.samples = samples;
    this.decision = decision;
  }

  @Override
  public void see(int symbol, double[] window) {
    for (int column = 0; seen < MOST_SYMBOLS && column < COLUMNS; column++) {
      int first = row(window, column);
      int last = row(window, column + 1);
      for (int row = Math.min(first, last); row <= Math.max(first, last); row++) {
        hits[row * COLUMNS + column]++;
      }
    }
    seen++;
  }

  /** The picture, with the time counted from the decision and the power between two in mW. */
  FieldMap map(double period, double low, double swing) {
    double start = -period * decision / samples;
    return new FieldMap(
        "eyeDiagram",
        "Eye diagram",
        new FieldMap.Side(
            new Axis("Time from the decision", "ps"), start, start + 2 * period, COLUMNS),
        new FieldMap.Side(
            new Axis("Received power", "mW"),
            low - MARGIN * swing,
            low + (1 + MARGIN) * swing,
            ROWS),
        new Axis("log₁₀(1 + traces)", ""),
        Arrays.stream(hits).map(count -> Math.log10(1 + count)).toArray());
  }

  private int row(double[] window, int column) {
    double place = 2.0 * samples * column / COLUMNS;
    int sample = Math.min((int) place, 2 * samples - 1);
    double level = window[sample] + (place - sample) * (window[sample + 1] - window[sample]);
    return Math.max(0, Math.min(ROWS - 1, (int) ((level + MARGIN) / (1 + 2 * MARGIN) * ROWS)));
  }
}
