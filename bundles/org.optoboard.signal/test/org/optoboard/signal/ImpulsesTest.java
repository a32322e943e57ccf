package org.optoboard.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.RayBlock;

/** The histogram and the figures that come from it, against responses with known transforms. */
class ImpulsesTest {
  /** For exp(−t/τ), |H| halves at √3/(2πτ), and the rise takes τ·ln 4. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1, 300})
  void anExponentialOfAnyWidth(double tau) {
    Impulses response =
        collect(100_000, i -> 5000 - tau * Math.log((i + 0.5) / 100_000)).impulses();
    assertEquals(1, response.bandwidth().orElseThrow() * 2e-3 * Math.PI * tau / Math.sqrt(3), 1e-4);
    assertEquals(Math.log(4), (response.quantile(0.8) - response.quantile(0.2)) / tau, 4e-3);
    assertEquals(5000 + tau, response.mean(), 1e-4 * tau);
  }

  /** |cos(πfΔ)| halves at 1/(3Δ). */
  @Test
  void twoEqualPaths() {
    Impulses response = collect(1000, i -> 100 + 40 * (i % 2)).impulses();
    assertEquals(1000.0 / 120, response.bandwidth().orElseThrow(), 1e-6);
  }

  /** The echo's ripple is at most its share; sin(x)/x halves at x = 1.895494. */
  @Test
  void aLateEchoDoesNotBlurThePulse() {
    Impulses response = collect(100_001, i -> i == 3 ? 9000 : 200 + i * 1e-5).impulses();
    assertEquals(1895.494 / Math.PI, response.bandwidth().orElseThrow(), 0.05);
    assertEquals(0.6, response.quantile(0.8) - response.quantile(0.2), 1e-3);
  }

  /** A plug-in that takes a delay away may leave a rounding error. */
  @Test
  void aDelayJustBelowZeroIsKept() {
    assertEquals(2, collect(3, i -> i == 2 ? 6 : i * -1e-15).impulses().mean(), 1e-9);
  }

  @Test
  void aResponseThatNeverHalvesHasNoBandwidth() {
    assertTrue(collect(1, i -> 17).impulses().bandwidth().isEmpty());
    assertTrue(collect(10, i -> i == 0 ? 20 : 17).impulses().bandwidth().isEmpty());
    assertTrue(collect(10, i -> 0).impulses().bandwidth().isEmpty());
  }

  @Test
  void mergingKeepsPowerAndMean() {
    Histogram narrow = collect(5000, i -> 100 + i * 1e-6);
    narrow.merge(collect(5000, i -> 100 + i * 1e-2));
    Impulses both = narrow.impulses();
    assertEquals(2, both.total(), 1e-12);
    assertEquals(100 + 2499.5 * (1e-6 + 1e-2) / 2, both.mean(), 1e-9);
    assertTrue(both.size() <= 8192);
  }

  static Histogram collect(int count, IntToDoubleFunction delay) {
    Histogram histogram = new Histogram();
    RayBlock rays = new RayBlock(100);
    for (int i = 0; i < count; i++) {
      rays.delay[rays.count] = delay.applyAsDouble(i);
      rays.power[rays.count++] = 1.0 / count;
      if (rays.count == 100 || i == count - 1) {
        histogram.add(rays.delay, rays.power, rays.count);
        rays.count = 0;
      }
    }
    return histogram;
  }
}
