package org.optoboard.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.runner.RunnerException;
import org.optoboard.api.InputException;

/** Prints one set of tables. The script releng/scripts/benchmark starts it. */
public final class Benchmarks {
  private Benchmarks() {}

  /** The arguments are the folder of the compiled yardsticks, and the names of the sets. */
  public static void main(String[] args) throws InputException, RunnerException {
    Path programs = Path.of(args[0]);
    for (String name : Arrays.asList(args).subList(1, args.length)) {
      switch (name) {
        case "rays" -> new RaySpeed(programs).print();
        case "eye" -> EyeSpeed.print();
        case "waves" -> new WaveSpeed().print(programs);
        case "validation" -> RayValidation.print();
        default -> throw new IllegalArgumentException("there is no benchmark " + name);
      }
    }
  }
}
