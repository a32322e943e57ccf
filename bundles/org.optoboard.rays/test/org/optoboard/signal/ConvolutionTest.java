package org.optoboard.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Placement;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.rays.analytic.AnalyticSolver;

/**
 * Recursive against direct convolution on the reference links. It lies here, and not with the
 * analyses, because it needs a solver.
 */
class ConvolutionTest {
  private static final int SAMPLES = 16;
  private static final int BITS = 48;

  static List<Path> boards() throws IOException {
    Path folder = Path.of(System.getProperty("optoboard.root"), "tests", "reference", "rays");
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".opcb")).sorted().toList();
    }
  }

  /** Each link carries bits at twice its bandwidth, with edges of a quarter of a bit. */
  @ParameterizedTest
  @MethodSource("boards")
  void recursiveMatchesDirect(Path board) throws Exception {
    Prbs prbs = new Prbs("PRBS7");
    int[] bits = IntStream.range(0, BITS).map(i -> i == 0 ? 0 : prbs.symbol(2)).toArray();
    for (Impulses response : responses(board)) {
      double step = 500 / response.bandwidth().orElseThrow() / SAMPLES;
      double origin = response.delay(0) - SAMPLES * step;
      RecursiveFilter filter = new RecursiveFilter(PiecewiseFit.of(response, 24), origin, step);
      for (int sample = 0; sample < (BITS - 1) * SAMPLES; sample++) {
        double direct = 0;
        for (int i = 0; i < response.size(); i++) {
          direct += response.power(i) * signal(bits, sample - (response.delay(i) - origin) / step);
        }
        assertEquals(direct / response.total(), filter.next(signal(bits, sample)), 0.005);
      }
    }
  }

  private static double signal(int[] bits, double sample) {
    int bit = (int) (sample / SAMPLES);
    return bit < 1
        ? 0
        : bits[bit - 1] + (bits[bit] - bits[bit - 1]) * Math.min(1, (sample - bit * SAMPLES) / 4);
  }

  private static List<Impulses> responses(Path board) throws Exception {
    List<Impulses> responses = new ArrayList<>();
    LinkAnalysis<DelayAccumulator> keep =
        (source, detector, arguments, plots) ->
            new DelayAccumulator(
                (response, progress) -> {
                  responses.add(response);
                  return Result.builder().build();
                });
    Simulator simulator =
        new Simulator(
            new Catalogue<>("solver", List.of(Extension.of("analytic", new AnalyticSolver()))),
            new Catalogue<>("analysis", List.of(Extension.of("keep", keep))));
    simulator.simulate(
        Placement.place(BoardFiles.load(board)), simulator.request().withThreads(1), Progress.NONE);
    assertFalse(responses.isEmpty());
    return responses;
  }
}
