package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String PLATE =
      """
      (kicad_pcb (gr_rect (start -10 -40) (end 90 40) (layer "Edge.Cuts"))
        (gr_circle (center 0 30) (end 2 30) (layer "Edge.Cuts")))""";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void anOutlineAndANetListMakeABoardAndASecondOutlineKeepsItsGuides() throws Exception {
    Path board = folder.resolve("a.opcb");
    JsonNode first = Invocation.of("import", write("a.kicad_pcb", PLATE), board, "--json").json();
    assertEquals(8000 - 4 * Math.PI, first.at("/outline/areaMm2").asDouble(), 1e-9);
    Path nets =
        write("nets.csv", "id,kind,x (mm),y (mm),net\ntx,source,0,0,n\nrx,detector,70,20,n\n");
    assertEquals(1, Invocation.of("import", nets, board, "--json").json().get("nets").asInt());
    Invocation.of("import", write("a.kicad_pcb", PLATE.replace("90 40", "95 40")), board);
    assertTrue(Files.readString(board).contains("x=\"95 mm\""));
    assertEquals(
        "rx", Invocation.of("run", board, "--json").json().at("/links/0/detector").asText());
  }

  @Test
  void aFailedImportLeavesTheBoardAlone() throws Exception {
    Path board =
        Invocation.board(folder, "", Invocation.guide("w", 0, "<straight length=\"9 mm\"/>"));
    String before = Files.readString(board);
    Invocation failed =
        Invocation.of("import", write("a.kicad_pcb", PLATE.substring(0, 90)), board);
    assertEquals(Exit.BAD_INPUT, failed.status());
    assertTrue(failed.err().contains("a.kicad_pcb:2: the file is truncated"), failed.err());
    Path other = write("notes.opcb", "not a board");
    assertEquals(
        Exit.BAD_INPUT, Invocation.of("import", write("b.kicad_pcb", PLATE), other).status());
    assertEquals(
        List.of(before, "not a board"), List.of(Files.readString(board), Files.readString(other)));
  }

  @Test
  void aMeasuredSourceIsSimulatedAndAStudyCanSetItsParameter() throws Exception {
    write("scan.csv", "0,1\n0.1,1\n");
    write(
        "a.opcb",
        """
    <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
      <material id="a" catalogue="EpoCore"/><material id="b" catalogue="EpoClad"/>
      <layer id="l" core="a" cladding="b" height="50 um">
        <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="50 um">
          <customSource id="tx" type="far-field"><parameter name="file" value="scan.csv"/></customSource>
          <straight length="1 mm"/><detector id="rx"/>
        </waveguide>
      </layer>
    </board>""");
    // The core's face takes 1/π of a disc that is twice as wide: 4.971 dB.
    Path study =
        write(
            "a.study",
            """
    <study xmlns="urn:optoboard:study:1" board="a.opcb">
      <set property="tx.aperture" value="100 um"/><limit figure="lossDb" min="4.95" max="4.99"/>
    </study>""");
    Invocation run = Invocation.of("run", study, "--out", folder.resolve("results"));
    assertEquals(Exit.FINE, run.status(), run.out() + run.err());
  }

  @Test
  void solversUseAMaterialFileAndWarnOutsideItsRange() throws Exception {
    Path board = folder.resolve("a.opcb");
    Invocation.of(
        "import", write("n.csv", "id,kind,x (mm),y (mm),net\ntx,tx,0,0,n\nrx,rx,100,0,n\n"), board);
    Path table = write("glass.csv", "wl,n\n0.6,1.64\n0.9,1.61\n");
    Invocation.of("import", table, board, "--format", "material", "--set", "id=core");
    Files.writeString(board, Files.readString(board).replace("25 deg", "0.01 deg"));
    assertTrue(Files.readString(board).contains("file=\"glass.csv\""));
    // n − λ dn/dλ is 1.7 all along this line.
    assertEquals(
        100 * 1.7 / 0.299792458,
        Invocation.of("run", board, "--json").json().at("/links/0/meanDelayPs").asDouble(),
        1e-3);
    Files.writeString(board, Files.readString(board).replace("850 nm", "1310 nm"));
    assertTrue(Invocation.of("run", board, "--json").out().contains("from 600 nm to 900 nm"));
  }
}
