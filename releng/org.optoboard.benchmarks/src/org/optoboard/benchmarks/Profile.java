package org.optoboard.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;

/**
 * Where some work spends its time, as Flight Recorder samples it.
 *
 * @param samples for each, the innermost of our classes on the stack
 */
record Profile(List<String> samples) {
  private static final String OURS = "org.optoboard.";

  static Profile of(Runnable work) {
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      recording.start();
      work.run();
      recording.stop();
      Path file = Files.createTempFile("optoboard", ".jfr");
      try {
        recording.dump(file);
        return new Profile(
            RecordingFile.readAllEvents(file).stream()
                .flatMap(
                    sample ->
                        sample.getStackTrace().getFrames().stream()
                            .map(frame -> frame.getMethod().getType().getName())
                            .filter(name -> name.startsWith(OURS))
                            .limit(1))
                .toList());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The share of the time in a package, which is named without our prefix. */
  double share(String name) {
    return (double) samples.stream().filter(type -> type.startsWith(OURS + name + ".")).count()
        / samples.size();
  }
}
