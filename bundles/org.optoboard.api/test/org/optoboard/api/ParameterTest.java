package org.optoboard.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  private static final Parameter<Double> GAP = Parameter.number("gap", "um", 50, 0, 2000, "A gap.");

  @ParameterizedTest
  @CsvSource({"70, 70", "70um, 70", "' 0.07 mm ', 70", "1e3nm, 1", "2 mil, 50.8", "7 µm, 7"})
  void aNumberTakesAnyUnitOfItsKind(String text, double expected) throws InputException {
    assertEquals(expected, GAP.parse(text), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NaN|not a number",
        "3 deg|cannot be converted to um",
        "1,5|decimal point",
        "3 mm|from 0 to 2000 um"
      })
  void aBadValueIsNamedWithItsCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> GAP.parse(text)).getMessage();
    assertTrue(message.startsWith("gap cannot be \"" + text) && message.contains(cause), message);
  }

  @Test
  void argumentsTakeDefaultsAndRefuseUnknownNames() throws InputException {
    Parameter<String> code = Parameter.choice("code", List.of("NRZ", "PAM4"), "A code.");
    Arguments arguments = Arguments.of(List.of(GAP, code), Map.of("code", "pam4"));
    assertEquals(50, arguments.get(GAP));
    assertEquals("PAM4", arguments.get(code));
    InputException refusal =
        assertThrows(InputException.class, () -> Arguments.of(List.of(GAP), Map.of("gaps", "1")));
    assertEquals("unknown parameter \"gaps\"; there are gap", refusal.getMessage());
  }
}
