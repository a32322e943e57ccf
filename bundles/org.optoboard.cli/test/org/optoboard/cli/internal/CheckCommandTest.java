package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String HALF_TURN =
      Invocation.guide("w", 0, "<arc radius=\"5 mm\" angle=\"180 deg\"/><detector id=\"rx\"/>");

  @TempDir Path folder;

  @Test
  void aFindingHasItsRuleAndPlace() throws IOException {
    Path board = Invocation.board(folder, "minRadius=\"8 mm\"", HALF_TURN);
    Invocation check = Invocation.of("check", board, "--json");
    assertEquals(Exit.FINDINGS, check.status());
    JsonNode findings = check.json().get("findings");
    assertEquals(1, findings.size());
    assertEquals("bend-radius", findings.at("/0/rule").asText());
    assertEquals(5, findings.at("/0/xMm").asDouble(), 1e-9);
    assertEquals(5, findings.at("/0/yMm").asDouble(), 1e-9);
    assertTrue(Invocation.of("check", board).out().startsWith(board + ":6: bend-radius: w bends"));
  }

  @Test
  void aCleanBoardPasses() throws IOException {
    Path board = Invocation.board(folder, "minRadius=\"5 mm\"", HALF_TURN);
    Invocation check = Invocation.of("check", board, "--json");
    assertEquals(Exit.FINE, check.status());
    assertEquals("{\"findings\":[]}", check.json().toString());
  }

  /** 10 cm at 0.1 dB/cm lose 1 dB. */
  @ParameterizedTest
  @CsvSource({"1.01 dB, 0", "0.99 dB, 1"})
  void theLossBudgetIsSimulated(String budget, int status) throws IOException {
    String guide = Invocation.guide("w", 0, "<straight length=\"100 mm\"/><detector id=\"rx\"/>");
    Path board = Invocation.board(folder, "maxLoss=\"" + budget + "\"", guide);
    assertEquals(status, Invocation.of("check", board).status());
  }

  @Test
  void theChannelsOfABusAreCompared() throws IOException {
    String bus =
        HALF_TURN
            .replace("waveguide", "bus")
            .replace("width=", "channels=\"2\" pitch=\"1 mm\" width=");
    Path board = Invocation.board(folder, "maxLengthMismatch=\"10 um\"", bus);
    assertEquals(
        "w.1 is 3.1416 mm shorter than w.2; the most allowed is 10 µm",
        Invocation.of("check", board, "--json").json().at("/findings/0/message").asText());
  }
}
