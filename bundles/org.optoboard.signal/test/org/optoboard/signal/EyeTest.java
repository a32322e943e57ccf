package org.optoboard.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;

/** Eyes whose openings, jitter and error rates are known in closed form. The bit is 40 ps. */
class EyeTest {
  private static final Map<String, String> BARE =
      Map.of("riseTime", "0", "receiverFilter", "none", "samples", "1024");

  /** With r = exp(−T/τ), the opening is 1 − 2r and the jitter −τ·ln(1 − r). */
  @ParameterizedTest
  @ValueSource(doubles = {10, 25})
  void aFirstOrderChannel(double tau) throws InputException {
    Result eye = eye(firstOrder(tau), Map.of());
    double rest = Math.exp(-40 / tau);
    assertEquals(1 - 2 * rest, figure(eye, "eyeOpening"), 0.005);
    assertEquals(-10 * Math.log10(1 - 2 * rest), figure(eye, "eyePenaltyDb"), 0.03);
    assertEquals(-tau * Math.log(1 - rest), figure(eye, "jitterPs"), 0.05);
    assertEquals(40 + tau * Math.log(1 - rest), figure(eye, "eyeWidthPs"), 0.05);
  }

  @Test
  void theLaserIsAFirstOrderChannel() throws InputException {
    Result eye = eye(paths(1), Map.of("riseTime", Double.toString(25 * Math.log(4))));
    assertEquals(1 - 2 * Math.exp(-40.0 / 25), figure(eye, "eyeOpening"), 0.002);
  }

  /** Each of the three eyes is (1 − r)/3 − r high, and a symbol lasts 80 ps. */
  @Test
  void pam4ThroughAFirstOrderChannel() throws InputException {
    Result eye = eye(firstOrder(25), Map.of("code", "PAM4", "pattern", "PRBS11", "samples", "512"));
    assertEquals(1 - 4 * Math.exp(-80.0 / 25), figure(eye, "eyeOpening"), 0.005);
  }

  /** After a change of bit the level is in the middle, and the decision a toss of a coin. */
  @Test
  void twoEqualPathsOneBitApartCloseTheEye() throws InputException {
    Result eye = eye(paths(0.5, 0.5), Map.of());
    assertEquals(0, figure(eye, "eyeOpening"));
    assertTrue(eye.figure("eyePenaltyDb").isEmpty());
    assertEquals(0.25, figure(eye, "bitErrorRate"), 0.005);
  }

  @Test
  void anEchoTakesTwiceItsShare() throws InputException {
    assertEquals(0.6, figure(eye(paths(0.8, 0.2), Map.of()), "eyeOpening"), 1e-6);
    Arguments arguments = Arguments.of(new LinkBudget().parameters(), Map.of());
    Result budget = LinkBudget.result(paths(0.4, 0.1), arguments);
    assertEquals(10 - 2 + 10 * Math.log10(0.5 * 0.6), figure(budget, "marginDb"), 1e-9);
  }

  @Test
  void noiseAloneGivesTheGaussianTail() throws InputException {
    Result eye = eye(paths(0.05), Map.of("extinctionRatio", "10", "noise", "30"));
    double low = 0.6 * 0.05e-3 * 2 / 11;
    double rate = 0;
    for (int level = 0; level < 2; level++) {
      double current = low * (1 + 9 * level);
      double noise = Math.sqrt((30e-12 * 30e-12 + 2 * 1.602176634e-19 * current) * 18.75e9);
      rate += (63 + level) / 127.0 * Erf.erfc(4.5 * low / noise / Math.sqrt(2)) / 2;
    }
    assertEquals(1, figure(eye, "bitErrorRate") / rate, 1e-3);
  }

  @Test
  void theReceiverIsThreeDecibelsDownAtItsBandwidth() {
    DoubleUnaryOperator filter = new Channel(List.of(Channel.receiver(20)), 0.05).open();
    double[] wave =
        IntStream.range(0, 8000)
            .mapToDouble(i -> filter.applyAsDouble(Math.sin(2e-3 * Math.PI * i)))
            .toArray();
    assertEquals(Math.sqrt(0.5), Arrays.stream(wave, 6000, 8000).max().orElseThrow(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PRBS7", "PRBS9", "PRBS11", "PRBS15", "PRBS23"})
  void aPeriodHasOneMoreOneThanZeros(String name) {
    Prbs prbs = new Prbs(name);
    long ones = 0;
    for (long i = 0; i < prbs.period(); i++) {
      ones += prbs.symbol(2);
    }
    assertEquals((prbs.period() + 1) / 2, ones);
  }

  @Test
  void pronyRecoversTwoExponentials() {
    Impulses response =
        ImpulsesTest.collect(
                200_000, i -> 50 - (i % 2 == 0 ? 2 : 9) * Math.log((i + 0.5) / 200_000))
            .impulses();
    List<Exponential> terms = PronyFit.of(response, 2);
    double[] times =
        terms.stream().limit(2).mapToDouble(t -> -1 / t.pole().getReal()).sorted().toArray();
    assertArrayEquals(new double[] {2, 9}, times, 0.05);
    assertEquals(1, Exponential.step(terms, 1e4), 1e-12);
  }

  /** A step that rises over one sample gives the mean of the step response over that sample. */
  @Test
  void theRecursionIsExactForOscillatingTermsAndOddDelays() {
    List<Exponential> terms =
        List.of(
            new Exponential(1.37, new Complex(0.7, 0.4), new Complex(-0.2, 0.9)),
            Exponential.of(4.5, 0.3, 1e6));
    RecursiveFilter filter = new RecursiveFilter(terms, 0, 0.5);
    for (int sample = 0; sample < 40; sample++) {
      double time = 0.5 * sample;
      double mean =
          IntStream.range(0, 2000)
              .mapToDouble(i -> Exponential.step(terms, time + (i + 0.5) / 4000))
              .average()
              .orElseThrow();
      assertEquals(mean, filter.next(1), 1e-7);
    }
  }

  private static Impulses firstOrder(double tau) {
    return ImpulsesTest.collect(100_000, i -> 700 - tau * Math.log((i + 0.5) / 100_000)).impulses();
  }

  private static Impulses paths(double... powers) {
    return new Impulses(
        IntStream.range(0, powers.length).mapToDouble(i -> 700 + 40 * i).toArray(), powers);
  }

  private static Result eye(Impulses response, Map<String, String> settings) throws InputException {
    Map<String, String> all = new HashMap<>(BARE);
    all.putAll(settings);
    return EyeAnalysis.result(
        response, Arguments.of(new EyeAnalysis().parameters(), all), true, Progress.NONE);
  }

  private static double figure(Result result, String key) {
    return result.figure(key).orElseThrow();
  }
}
