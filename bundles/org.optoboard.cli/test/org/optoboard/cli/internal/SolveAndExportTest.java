package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveAndExportTest {
  private static final Path BEND = Invocation.REFERENCE.resolve("bend-r10.opcb");

  @TempDir Path folder;

  /** V is 3.04, between the cut-offs at 2.405 and 3.832. */
  @Test
  void solvePutsTablesAtTheTopOfItsJson() throws IOException {
    JsonNode modes =
        Invocation.of(
                "solve",
                "fibre-modes",
                "wavelength=1um",
                "core=1.47",
                "cladding=1.45",
                "radius=2um",
                "--json")
            .json()
            .get("modes");
    assertEquals(
        Set.of("HE1,1", "TE0,1", "TM0,1", "HE2,1"), Set.copyOf(modes.findValuesAsText("label")));
  }

  @Test
  void helpAfterAnAnalysisListsItsParameters() {
    Invocation help = Invocation.of("solve", "fibre-modes", "--help");
    assertEquals(Exit.FINE, help.status());
    assertTrue(help.out().contains("radius="), help.out());
  }

  @ParameterizedTest
  @CsvSource({
    "fibre-modes colour=red, colour",
    "fibre-modes radius, NAME=VALUE",
    "transient, needs a board",
    "weather, weather"
  })
  void solveRefusesWhatItCannotDo(String words, String hint) {
    Invocation.of((Object[]) ("solve " + words).split(" ")).assertRefused(hint);
  }

  @Test
  void exportOverwritesOnlyWhenAsked() throws IOException {
    Path file = Files.writeString(folder.resolve("board.SVG"), "mine");
    Invocation.of("export", BEND, file).assertRefused("--force");
    Invocation.of("export", BEND, file, "colour=red", "--force").assertRefused("colour");
    assertEquals("mine", Files.readString(file));
    assertEquals(Exit.FINE, Invocation.of("export", BEND, file, "--force").status());
    // The centre line spans 30 mm by 20 mm; half a width and 2 mm are added all round.
    assertTrue(Files.readString(file).contains("width=\"34.07mm\" height=\"24.07mm\""));
  }

  @Test
  void exportNamesTheFormatsAndTheLinksToChooseFrom() {
    Invocation.of("export", BEND, folder.resolve("board.step")).assertRefused("step", "gds");
    Path splitter = Invocation.REFERENCE.resolve("splitter.opcb");
    Invocation.of("export", splitter, folder.resolve("link.s2p"))
        .assertRefused("set detector to one of");
  }

  @Test
  void theTestKitPassesAnExactSolverAndFailsACoarseOne() {
    assertEquals(
        Exit.FINE,
        Invocation.of("test-solver", "analytic", "--cases", Invocation.REFERENCE).status());
    Invocation coarse =
        Invocation.of(
            "test-solver",
            "multiport",
            "library=none",
            "positions=3",
            "angles=9",
            "--cases",
            Invocation.REFERENCE);
    assertEquals(Exit.FINDINGS, coarse.status());
    assertTrue(coarse.out().contains("FAIL  bend-r10"), coarse.out());
  }
}
