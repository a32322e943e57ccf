package org.optoboard.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the programs that OptoBoard is measured against. */
final class Programs {
  private static final Pattern REPORT = Pattern.compile("transmission (\\S+).* nsPerRay (\\S+)");

  private Programs() {}

  /** Standard output of a command that must succeed. */
  static String run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The time per ray that a compiled tracer of bend-r10 reports, if its answer is about right. */
  static double nanosPerRay(Path program) {
    Matcher report = REPORT.matcher(run(program.toString()));
    if (!report.find()
        || Math.abs(Double.parseDouble(report.group(1)) - Links.BEND_TRANSMISSION) > 0.01) {
      throw new IllegalStateException(program + " does not give the transmission of bend-r10");
    }
    return Double.parseDouble(report.group(2));
  }

  /** The least time in seconds of so many runs. */
  static double bestSeconds(int runs, Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, (System.nanoTime() - start) * 1e-9);
    }
    return best;
  }
}
