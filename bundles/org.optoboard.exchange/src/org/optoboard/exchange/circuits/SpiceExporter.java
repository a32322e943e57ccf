package org.optoboard.exchange.circuits;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.optoboard.api.Arguments;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;

/**
 * A SPICE 3 subcircuit from the piecewise exponential fit. Each term of the fit is a matched delay
 * line into a first-order section, and their currents add up in a resistor.
 */
public final class SpiceExporter implements Exporter {
  private static final Parameter<Integer> TERMS =
      Parameter.integer("terms", 24, 1, 200, "The most terms of the fit.");

  private static final double PICO = 1e-12;

  /** The columns of the fit's table. */
  private static final int DELAY = 0;

  private static final int AMPLITUDE = 1;
  private static final int POLE = 3;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(OneLink.SOURCE, OneLink.DETECTOR, TERMS);
  }

  @Override
  public void export(Job job, Arguments arguments, Progress progress)
      throws InputException, IOException {
    Map<String, String> fit =
        Map.of("method", "piecewise", "terms", arguments.get(TERMS).toString());
    LinkResult link = OneLink.simulate(job, arguments, "exponential-fit", fit, progress);
    String error =
        String.format(
            Locale.ROOT,
            "The fit is within %.2f %% of the step response's end value.",
            link.figure("fitMaxErrorPercent").orElseThrow());
    StringBuilder text =
        new StringBuilder(
            OneLink.header(
                "*",
                job,
                link,
                "Voltages at in and out, against ref, stand for optical power.",
                error));
    text.append(".subckt link in out ref\nEIN buffer ref in ref 1\n");
    int number = 0;
    for (double[] term : OneLink.rows(link)) {
      number++;
      double gain = term[AMPLITUDE] * link.budget().transmission();
      // A delay line needs some delay, even where a detector sits right on its source.
      double delay = Math.max(1e-3, term[DELAY]) * PICO;
      text.append(section(number, delay, -PICO / term[POLE], gain));
    }
    text.append("RSUM sum ref 1\nEOUT out ref sum ref 1\n.ends link\n");
    job.open("").write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  /** All resistors are 1 Ω, so the capacitance is the time constant. */
  private static String section(int number, double delay, double timeConstant, double gain) {
    return String.format(
        Locale.ROOT,
        """
      T%1$d buffer ref d%1$d ref Z0=1 TD=%2$.12e
      RT%1$d d%1$d ref 1
      G%1$d ref x%1$d d%1$d ref 1
      R%1$d x%1$d ref 1
      C%1$d x%1$d ref %3$.9e
      GS%1$d ref sum x%1$d ref %4$.9e
      """,
        number,
        delay,
        timeConstant,
        gain);
  }
}
