package org.optoboard.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.optoboard.geometry.Launch;

class FingerprintsTest {
  @Test
  void aSamplerCountsByItsRaysAndNotByItsIdentity() {
    assertEquals(Fingerprints.of(fan(0.1)), Fingerprints.of(fan(0.1)));
    assertNotEquals(Fingerprints.of(fan(0.1)), Fingerprints.of(fan(0.1001)));
  }

  private static Launch fan(double sine) {
    return new Launch.Sampled("fan", 10, (point, index, ray) -> ray.towardsUp = sine * point[0]);
  }
}
