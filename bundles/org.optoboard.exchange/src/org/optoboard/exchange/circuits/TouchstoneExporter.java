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

/** A Touchstone 1 two-port whose S21 is a link's response to modulated power. */
public final class TouchstoneExporter implements Exporter {
  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        OneLink.SOURCE, OneLink.DETECTOR, ModulationResponse.STOP, ModulationResponse.POINTS);
  }

  @Override
  public void export(Job job, Arguments arguments, Progress progress)
      throws InputException, IOException {
    Map<String, String> band =
        Map.of(
            ModulationResponse.STOP.name(), arguments.get(ModulationResponse.STOP).toString(),
            ModulationResponse.POINTS.name(), arguments.get(ModulationResponse.POINTS).toString());
    LinkResult link = OneLink.simulate(job, arguments, ModulationResponse.ID, band, progress);
    StringBuilder text =
        new StringBuilder(
            OneLink.header(
                "!",
                job,
                link,
                "S21 is the response to modulated optical power, with its loss and its delay,",
                "so an optical -3 dB reads as -6 dB. The other parameters are zero."));
    text.append("# GHz S RI R 50\n");
    for (double[] row : OneLink.rows(link)) {
      text.append(String.format(Locale.ROOT, "%.9g 0 0 %.9e %.9e 0 0 0 0", row[0], row[1], row[2]));
      text.append('\n');
    }
    job.open("").write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
