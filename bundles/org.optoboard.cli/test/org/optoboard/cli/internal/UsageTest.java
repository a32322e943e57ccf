package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource({"--help, Exit status", "run --help, --solver", "check -h, --json", "list, analytic"})
  void helpGoesToStandardOutput(String line, String text) {
    Invocation help = Invocation.of((Object[]) line.split(" "));
    assertEquals(Exit.FINE, help.status());
    assertTrue(help.out().contains(text), help.out());
  }

  @ParameterizedTest
  @CsvSource({"rnu board.opcb, no command \"rnu\"", "lst, no such file or command", "run, FILE"})
  void misuseGetsOneLine(String line, String text) {
    Invocation.of((Object[]) line.split(" ")).assertRefused(text, "--help");
  }

  @Test
  void everyListedContributionLoads() throws IOException {
    JsonNode list = Invocation.of("list", "--json").json();
    assertEquals(
        List.of("analytic", "reference", "multiport"), list.get("solvers").findValuesAsText("id"));
    assertTrue(list.get("rules").findValuesAsText("id").contains("spacing"));
    list.findValues("problem").forEach(problem -> assertTrue(problem.isNull(), problem.asText()));
  }
}
