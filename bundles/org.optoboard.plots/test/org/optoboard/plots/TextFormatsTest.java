package org.optoboard.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Table;

class TextFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1.3e-14, 1.30e-14",
    "0.181198974, 0.1812",
    "9.99996, 10.00",
    "238.913154, 238.9",
    "2145260.4, 2145260",
    "-0.5, -0.5000",
    "3.21e-7, 3.21e-07"
  })
  void numbersHaveFourDigits(double value, String expected) {
    assertEquals(expected, Wording.number(value));
  }

  @Test
  void anEffectiveIndexKeepsTheDigitsThatTellModesApart() {
    assertEquals(
        "1.4571235",
        Wording.value(new Figure("nEff", "Index", "", OptionalDouble.of(1.45712345678))));
  }

  @Test
  void aCountHasNoDecimalsButAMeasureKeepsThem() {
    assertEquals("22", Wording.cell(Tables.cell(22.0, "modes", "")));
    assertEquals("22.00", Wording.cell(Tables.cell(22.0, "lengthMm", "mm")));
  }

  @Test
  void csvKeepsAllDigitsAndKeepsTextAsText() {
    Table table =
        new Table(
            "t",
            "T",
            List.of(new Table.Column("name", "Name", ""), new Table.Column("loss", "Loss", "dB")),
            List.of(Table.row("=1+2", -0.123456789012), Table.row("a,\"b\"", null)));
    assertEquals("Name,Loss (dB)\r\n'=1+2,-0.123456789012\r\n\"a,\"\"b\"\"\",\r\n", Csv.of(table));
  }
}
