package org.optoboard.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.rays.analytic.AnalyticSolver;
import org.optoboard.signal.LossAnalysis;
import org.optoboard.signal.TransientAnalysis;

/** A folder with a board whose loss is known: a narrow beam through 100 mm at 0.1 dB/cm. */
final class Lab {
  static final String BOARD =
      """
      <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
        <material id="core" index="1.56" attenuation="0.1 dB/cm"/>
        <material id="cladding" index="1.54"/>
        <layer id="top" core="core" cladding="cladding" height="70 um">
          <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="70 um">
            <source id="tx" maxAngle="0.0001 deg" polarSteps="2" azimuthSteps="4"/>
            <straight length="40 mm"/>
            <connector id="plug" loss="1 dB"/>
            <straight length="60 mm"/>
            <detector id="rx"/>
          </waveguide>
        </layer>
      </board>
      """;

  final Path folder;
  final AtomicInteger bowlRuns = new AtomicInteger();

  Lab(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("b.opcb"), BOARD);
  }

  /** height = (x − 3)² + 2·(y + 1)² + x·y/2 + the cell; its table lists two rows by size. */
  private final class Bowl implements StandaloneAnalysis {
    private final Parameter<Double> x = Parameter.number("x", "mm", 0, -10, 10, "");
    private final Parameter<Double> y = Parameter.number("y", "", 0, -10, 10, "");
    private final Parameter<String> cells = Parameter.text("cells", "1:2,3:0", "");

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(x, y, cells);
    }

    @Override
    public Result run(Arguments arguments, boolean plots, Progress progress) {
      bowlRuns.incrementAndGet();
      double a = arguments.get(x);
      double b = arguments.get(y);
      double cell = Double.parseDouble(arguments.get(cells).replaceAll(".*:", ""));
      List<List<@Nullable Object>> rows =
          new ArrayList<>(List.of(Table.row("rising", a), Table.row("falling", -a)));
      rows.sort(Comparator.comparingDouble(row -> (Double) row.get(1)));
      return Result.builder()
          .figure(
              "height", "Height", "", (a - 3) * (a - 3) + 2 * (b + 1) * (b + 1) + a * b / 2 + cell)
          .table(
              new Table(
                  "modes",
                  "Modes",
                  List.of(new Table.Column("label", "Mode", ""), new Table.Column("n", "n", "")),
                  rows))
          .build();
    }
  }

  Simulator simulator() {
    Extension<Analysis> bowl = Extension.of("bowl", new Bowl());
    return new Simulator(
        new Catalogue<>("solver", List.of(Extension.of("analytic", new AnalyticSolver()))),
        new Catalogue<>(
            "analysis",
            List.of(
                Extension.of("transient", new TransientAnalysis()),
                Extension.of("losses", new LossAnalysis()),
                bowl)));
  }

  /** A study of the board; its elements start on line 2. */
  StudyJob job(String elements) throws IOException, InputException {
    String text =
        "<study xmlns='urn:optoboard:study:1' board='b.opcb'>\n" + elements + "\n</study>";
    return StudyJob.load(Files.writeString(folder.resolve("s.study"), text), simulator(), "1.0");
  }

  StudyResult run(String elements) throws IOException, InputException {
    return job(elements).run(folder.resolve("out"), 2, Progress.NONE);
  }

  static Result section(StudyResult result, String key) {
    return result.sections().stream()
        .filter(s -> s.key().equals(key))
        .findFirst()
        .orElseThrow()
        .result();
  }

  /** All that a result holds, but for the time of the run. */
  static String contents(Path folder, StudyResult result) throws IOException {
    return Files.readString(ResultStore.file(folder, result.hash()))
        .replace(result.created().toString(), "");
  }
}
