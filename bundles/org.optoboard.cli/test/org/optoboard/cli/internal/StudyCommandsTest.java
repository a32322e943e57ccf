package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  @TempDir Path folder;

  /** A straight of 10 cm at 0.1 dB/cm, which loses 1 dB; the sweep takes it to 5 dB. */
  private Path study(String title, double mostLoss) throws IOException {
    Invocation.board(
        folder,
        "",
        Invocation.guide("w", 0, "<straight id=\"run\" length=\"100 mm\"/><detector id=\"rx\"/>"));
    return Files.writeString(
        folder.resolve("length.study"),
        """
        <study xmlns="urn:optoboard:study:1" title="%s" board="board.opcb">
          <limit figure="lossDb" max="%s"/>
          <sweep figures="lossDb"><vary property="run.length" from="100 mm" to="500 mm" steps="5"/></sweep>
        </study>
        """
            .formatted(title, mostLoss));
  }

  @Test
  void aKeptLimitPassesAndTheReportStandsAlone() throws IOException {
    Invocation run = Invocation.of("run", study("&lt;script>alert(1)&lt;/script>", 1.1));
    assertEquals(Exit.FINE, run.status(), run.err());
    String report = Files.readString(folder.resolve("results/length/report.html"));
    assertTrue(report.contains("Passed") && report.contains("&lt;script&gt;"));
    assertFalse(report.contains("<script"));
    assertFalse(Pattern.compile("(src|href)=\"(?!data:|#)").matcher(report).find());
  }

  @Test
  void aMissedLimitExitsWithOne() throws IOException {
    Invocation run =
        Invocation.of("run", study("Length", 0.9), "--json", "--out", folder.resolve("out"));
    assertEquals(Exit.FINDINGS, run.status());
    assertFalse(run.json().get("passed").asBoolean());
    assertEquals(1, run.json().at("/limits/0/value").asDouble(), 1e-6);
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("Failed"));
  }

  @Test
  void mergedShardsGiveTheResultOfOneRunAndAMissingOneIsNamed() throws IOException {
    Path study = study("Length", 2);
    Path out = folder.resolve("shards");
    JsonNode whole = Invocation.of("run", study, "--json").json().get("sections");
    assertEquals(Exit.FINE, Invocation.of("run", study, "--shard", "1/3", "--out", out).status());
    assertEquals(Exit.FINE, Invocation.of("run", study, "--shard", "3/3", "--out", out).status());
    Invocation.of("merge", study, "--out", out).assertRefused("2/3");
    assertEquals(Exit.FINE, Invocation.of("run", study, "--shard", "2/3", "--out", out).status());
    assertEquals(
        whole, Invocation.of("merge", study, "--out", out, "--json").json().get("sections"));
  }

  @Test
  void aFileInAParameterIsRelativeToTheStudyAndPartOfItsHash() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("glass.study"),
            """
            <study xmlns="urn:optoboard:study:1">
              <analysis id="material"><parameter name="file" value="data\\glass.csv"/></analysis>
              <limit figure="index" max="1.55"/>
            </study>
            """);
    Invocation.of("run", study).assertRefused("glass.study:2", "glass.csv", "no such file");
    assertFalse(Files.exists(folder.resolve("results")));

    Path glass = Files.createDirectory(folder.resolve("data")).resolve("glass.csv");
    String table = "wavelength (nm),n\n800,1.5\n900,1.5\n";
    Files.writeString(glass, table);
    JsonNode first = Invocation.of("run", study, "--json").json();
    assertEquals(1.5, first.at("/limits/0/value").asDouble(), 1e-12);

    Files.writeString(glass, table.replace("\n", "\r\n"));
    assertEquals(first.get("hash"), Invocation.of("run", study, "--json").json().get("hash"));

    Files.writeString(glass, table.replace("1.5", "1.6"));
    JsonNode second = Invocation.of("run", study, "--json").json();
    assertEquals(1.6, second.at("/limits/0/value").asDouble(), 1e-12);
    assertNotEquals(first.get("hash"), second.get("hash"));
  }

  @ParameterizedTest
  @CsvSource({
    "--shard, 4/3, count from 1",
    "--shard, half, I/N",
    "--solver, reference, its own solver"
  })
  void badOptionsAreRefused(String option, String value, String hint) throws IOException {
    Invocation.of("run", study("Length", 2), option, value).assertRefused(hint);
  }
}
