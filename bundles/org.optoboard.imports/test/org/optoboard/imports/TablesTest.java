package org.optoboard.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.api.Imported;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Pose;

class TablesTest {
  private static final String PORTS =
      """
      id,kind,x (mm),y (mm),heading,channels,net
      "a, left",TX,0,1.5,0,12,one
      b,rx,2 in,30,90,12,one
      """;

  private static final String YAML =
      """
      DATA:
        - type: formula %s
          wavelength_range: 0.4 2.5
          coefficients: %s
        - type: tabulated k
          data: |
              0.4 1e-6
              2.4 3e-6
      PROPERTIES:
        - type: formula A
      """;

  private Fixtures files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Fixtures(folder);
  }

  private static Result material(String... settings) throws InputException {
    MaterialAnalysis analysis = new MaterialAnalysis();
    return analysis.run(Fixtures.arguments(analysis, settings), false, Progress.NONE);
  }

  @Test
  void portsAndNetsAreReadHoweverTheTableIsSaved() throws Exception {
    Imported plain = files.read(new PortsImporter(), PORTS);
    assertEquals(
        new Imported.Terminal("b", false, new Pose(50.8, 30, Math.PI / 2), "", 12, 0.25),
        plain.items().get(1));
    assertEquals(new Imported.Net("a, left", "b"), plain.items().get(2));
    String german =
        "\ufeffPorts;;\r\n;;\r\n"
            + PORTS.replaceAll(",(?! )", ";").replace("1.5", "1,5").replace("\n", "\r\n");
    assertEquals(plain, files.read(new PortsImporter(), german));
    assertTrue(
        files.refusal(new PortsImporter(), PORTS.replace(" (mm)", "")).contains("has no unit"));
    assertTrue(
        files
            .refusal(new PortsImporter(), PORTS.replace("rx", "tx"))
            .contains(":2: the net \"one\""));
  }

  @Test
  void anIdInALegacyEncodingIsRefusedRatherThanMisread() throws Exception {
    Path file =
        Files.write(
            files.folder().resolve("old.csv"),
            PORTS.replace("left", "é").getBytes(StandardCharsets.ISO_8859_1));
    assertTrue(
        assertThrows(InputException.class, () -> Fixtures.read(new PortsImporter(), file))
            .getMessage()
            .contains("UTF-8"));
  }

  /** The expected indices are each formula worked out by hand at 2 µm. */
  @ParameterizedTest
  @CsvSource({
    "1,0.5 0.75 1,2.5",
    "2,0.5 0.5 2,2.5",
    "3,1 0.25 2 2 -2,2.5",
    "4,1 1 1 2 1 3 0 1 1 0.125 2,3.5",
    "5,1 2 -2,2.25",
    "6,0 1 2.25,2.25",
    "7,1 0.993 0 0.0625 0,2.25",
    "8,0.1 0.1 2 0.05,4",
    "9,1 3 1 2 1 1,3"
  })
  void everyFormulaGivesItsIndex(int formula, String coefficients, double square) throws Exception {
    Result result =
        material(
            "file=" + files.write("m.yml", YAML.formatted(formula, coefficients)),
            "wavelength=2um");
    assertEquals(Math.sqrt(square), result.figure("index").orElseThrow(), 1e-12);
    assertEquals(2.6e-6, result.figure("extinction").orElseThrow(), 1e-15);
  }

  @Test
  void aMissingCoefficientIsNamedWithItsLine() {
    assertTrue(
        files
            .refusal(new MaterialImporter(), YAML.formatted(1, "0 0.7 0.07 0.4"))
            .contains(":4: a coefficient is missing"));
  }

  @Test
  void theCatalogueHasThePublishedValuesAndWarnsOutsideItsRange() throws Exception {
    assertEquals(1.58340, material("catalogue=EpoCore").figure("index").orElseThrow(), 5e-6);
    assertEquals(1.6080, material("catalogue=EpoCore").figure("groupIndex").orElseThrow(), 5e-5);
    assertEquals(1.57083, material("catalogue=epoclad").figure("index").orElseThrow(), 5e-6);
    assertEquals(
        1.45846,
        material("catalogue=fused-silica", "wavelength=587.56").figure("index").orElseThrow(),
        5e-6);
    assertEquals(List.of(), material("catalogue=PMMA").warnings());
    assertTrue(material("catalogue=SU-8").warnings().get(0).contains("320 nm to 800 nm"));
  }

  @Test
  void aTableGivesIndexGroupIndexAndAbsorption() throws Exception {
    Result result =
        material(
            "file=" + files.write("m.csv", "Wavelength (nm);n;k\n900;1,49;1e-6\n800;1,51;1e-6\n"));
    assertEquals(1.5, result.figure("index").orElseThrow(), 1e-12);
    assertEquals(1.5 + 850 * 0.02 / 100, result.figure("groupIndex").orElseThrow(), 1e-9);
    assertEquals(
        10 * Math.log10(Math.exp(4 * Math.PI * 1e-6 / 850e-7)),
        result.figure("attenuationDbPerCm").orElseThrow(),
        1e-9);
  }

  @Test
  void damagedTablesGiveAResultOrAMessage() throws Exception {
    files.mutate(new PortsImporter(), "csv", PORTS);
    files.mutate(new MaterialImporter(), "yml", YAML.formatted(2, "0 1.04 0.006"));
    files.mutate(new MaterialImporter(), "tsv", "wl,n\n0.8,1.51\n0.9,1.49\n\nwl,k\n0.8,1e-6\n");
  }

  @Test
  void everySampleMaterialLoads() throws Exception {
    Path samples = Fixtures.samples().resolve("materials");
    try (Stream<Path> all = Files.list(samples)) {
      for (Path file : all.toList()) {
        assertTrue(material("file=" + file).figure("index").orElseThrow() > 1, file.toString());
      }
    }
    assertEquals(
        1.5168,
        material("file=" + samples.resolve("N-BK7.yml"), "wavelength=587.56")
            .figure("index")
            .orElseThrow(),
        5e-6);
  }
}
