package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final Path BEND = Invocation.REFERENCE.resolve("bend-r10.opcb");
  private static final String TO_DETECTOR = "<straight length=\"100 mm\"/><detector id=\"rx\"/>";

  @TempDir Path folder;

  @Test
  void jsonHasTheFiguresOfTheReference() throws IOException {
    JsonNode run = Invocation.of("run", BEND, "--json").json();
    JsonNode expected =
        new ObjectMapper()
            .readTree(Invocation.REFERENCE.resolve("bend-r10.expected.json").toFile())
            .at("/links/0");
    JsonNode link = run.at("/links/0");
    assertTrue(run.get("solveSeconds").asDouble() > 0);
    assertEquals(1, run.get("links").size());
    assertEquals(expected.get("source"), link.get("source"));
    assertEquals(expected.get("detector"), link.get("detector"));
    Map<String, Double> tolerances =
        Map.of(
            "transmission", 2e-4,
            "lossDb", 1e-3,
            "meanDelayPs", 2.4e-3,
            "riseTimePs", 0.06,
            "bandwidthGHz", 0.47,
            "farFieldRmsDeg", 0.01,
            "nearFieldLeftUm", 0.05,
            "nearFieldUpUm", 0.05);
    tolerances.forEach(
        (key, tolerance) ->
            assertEquals(expected.get(key).asDouble(), link.get(key).asDouble(), tolerance, key));
  }

  @Test
  void threadsChangeNothing() throws IOException {
    assertEquals(
        Invocation.of("run", BEND, "--json", "--threads", 1).json().get("links"),
        Invocation.of("run", BEND, "--json", "--threads", 3).json().get("links"));
  }

  @Test
  void aValueThatDoesNotExistIsNull() throws IOException {
    Path board = Invocation.board(folder, "", Invocation.guide("w", 0, TO_DETECTOR));
    assertTrue(Invocation.of("run", board, "--json").json().at("/links/0/bandwidthGHz").isNull());
  }

  /** 10 cm at 0.1 dB/cm lose 1 dB. */
  @Test
  void theTableShowsLinksAndNamesSourcesWithout() throws IOException {
    Path board =
        Invocation.board(
            folder,
            "",
            Invocation.guide("lit", 0, TO_DETECTOR),
            Invocation.guide("open", 5, "<straight length=\"1 mm\"/>"));
    String out = Invocation.of("run", board).out();
    assertTrue(out.lines().anyMatch(line -> line.matches("lit-tx +rx +0.7943 +1.000 .*")), out);
    assertTrue(out.contains("No detector gets any light from open-tx."), out);
    assertTrue(out.lines().allMatch(line -> line.length() <= 100), out);
    assertFalse(Invocation.of("run", board, "--source", "lit-tx").out().contains("open-tx"));
  }

  @Test
  void outWritesDataAndPlotsForEachLink() throws IOException {
    Path out = folder.resolve("new/results");
    assertEquals(Exit.FINE, Invocation.of("run", BEND, "--out", out).status());
    assertTrue(Files.readAllLines(out.resolve("links.csv")).get(1).startsWith("tx,rx,0.959"));
    assertTrue(Files.readString(out.resolve("tx-rx/stepResponse.svg")).contains("<polyline"));
    List<String> step = Files.readAllLines(out.resolve("tx-rx/stepResponse.csv"));
    assertTrue(step.get(0).contains("(ps)") && step.size() > 10, step.get(0));
  }

  @Test
  void anAnalysisOfTheBoardCanBeAdded() throws IOException {
    JsonNode run = Invocation.of("run", BEND, "--json", "--analysis", "compare").json();
    assertEquals(0, run.at("/analyses/compare/transmissionDeviation").asDouble(1), 2e-4);
  }

  @Test
  void aSourceThatCannotBeSimulatedIsReportedWithItsLine() throws IOException {
    String parts = "<straight length=\"1 mm\"/><component type=\"com.example.filter\"/>";
    Path board = Invocation.board(folder, "", Invocation.guide("w", 0, parts + TO_DETECTOR));
    Invocation.of("run", board, "--json").assertRefused(board + ":6:", "com.example.filter");
  }

  @Test
  void aBrokenFileIsReportedWithItsLine() throws IOException {
    Path board = Invocation.board(folder, "", Invocation.guide("w", 0, "<straigth/>"));
    Invocation.of("run", board, "--json").assertRefused(board + ":6:", "straigth");
    Invocation.of("run", folder.resolve("absent.opcb")).assertRefused("absent.opcb");
  }

  @ParameterizedTest
  @CsvSource({
    "--solver, exact, installed are: analytic",
    "--threads, 0, from 1 to",
    "--threads, many, many",
    "--analysis, weather, weather",
    "--source, nobody, nobody",
    "--set, resolution, ID.NAME=VALUE",
    "--set, transient.colour=red, colour",
    "--set, reference.steps=3, --solver reference",
    "--png, --json, --out",
    "--colour, red, --colour"
  })
  void badOptionsAreRefused(String option, String value, String hint) {
    Invocation.of("run", BEND, option, value).assertRefused(hint);
  }

  @Test
  void aFileInPlaceOfTheOutFolderIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "keep");
    Invocation.of("run", BEND, "--out", file).assertRefused("not a folder");
    assertEquals("keep", Files.readString(file));
  }
}
