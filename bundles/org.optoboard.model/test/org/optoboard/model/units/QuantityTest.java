package org.optoboard.model.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "1 nm,1e-6",
    "2um,0.002",
    "2 µm,0.002",
    "2 μm,0.002",
    "1.5 cm,15",
    "1e-3 m,1",
    "1000 mil,25.4",
    "-.5in,-12.7"
  })
  void lengthsConvertAndKeepTheirSpelling(String text, double mm) {
    assertEquals(mm, Length.valueOf(text).mm(), 1e-12);
    assertEquals(text, Length.valueOf(text).toString());
  }

  @Test
  void aNewValueKeepsTheUnit() {
    assertEquals("500 mil", Length.valueOf("1mil").withMm(12.7).toString());
    assertEquals("0.3 mm", Length.ofMm(0.1 + 0.2).toString());
    assertEquals("0.5 rad", Angle.valueOf("1 rad").withRadians(0.5).toString());
    assertEquals("-45 deg", Angle.ofRadians(-Math.PI / 4).toString());
  }

  @Test
  void theSameValueKeepsTheSpelling() {
    assertEquals("1.50mm", Length.valueOf("1.50mm").withMm(1.5).toString());
  }
}
