package org.optoboard.benchmarks;

import static org.optoboard.benchmarks.Markdown.amount;

import java.util.Map;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;

/** The eye's cost for each sample, which must not grow with the length of the pattern. */
final class EyeSpeed {
  private static final int SAMPLES = 16;

  private EyeSpeed() {}

  static void print() {
    Markdown.table(
        "Eye of the 1 m straight at 10 Gb/s, PRBS31, 16 samples for each bit",
        "Bits",
        "Time per sample",
        "Against 10,000 bits");
    Layout metre =
        Links.of(
            new Launch.Area(0.07, 0.07, 0.15, true, 2048), g -> g.straight(1000).detector("rx"));
    nanosPerSample(metre, 100_000);
    double first = nanosPerSample(metre, 10_000);
    for (int bits = 10_000; bits <= 1_000_000; bits *= 10) {
      double nanos = bits == 10_000 ? first : nanosPerSample(metre, bits);
      Markdown.row(amount(bits, ""), amount(nanos, "ns"), Markdown.times(nanos / first));
    }
  }

  private static double nanosPerSample(Layout layout, int bits) {
    Map<String, String> eye =
        Map.of("bitRate", "10", "pattern", "PRBS31", "symbols", "" + bits, "samples", "" + SAMPLES);
    return Programs.bestSeconds(3, () -> Links.simulate(layout, r -> r.withAnalysis("eye", eye)))
        * 1e9
        / bits
        / SAMPLES;
  }
}
