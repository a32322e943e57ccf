package org.optoboard.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.geometry.Point;
import org.optoboard.imports.kicad.KicadImporter;

class KicadTest {
  private static final Importer KICAD = new KicadImporter();

  /** A 20 mm by 10 mm plate with a half circle on its right, in the forms of versions 5 and 9. */
  private static final String PLATE =
      """
      (kicad_pcb (version 20171130) (title_block (title "a \\" ) b"))
        (gr_line (start 0 0) (end 20 0) (layer Edge.Cuts))
        (gr_arc (start 20 5) (end 20 0) (angle 90) (layer Edge.Cuts))
        (gr_arc (start 20 10) (mid 24 8) (end 25 5) (layer "Edge.Cuts"))
        (gr_line (start 0 10) (end 20 10) (layer "Edge.Cuts"))
        (gr_curve (pts (xy 0 0) (xy 0 3) (xy 0 6) (xy 0 10)) (layer "Edge.Cuts"))
        (gr_circle (center 5 5) (end 9 5) (layer "F.SilkS"))
        (gr_poly (pts (xy 15 2) (arc (start 15 4) (mid 16 3) (end 15 2))) (layer "Edge.Cuts"))
        (footprint "slot" (layer "F.Cu") (at 10 5 90)
          (fp_rect (start 0 0) (end 3 1) (layer "Edge.Cuts"))
          (fp_circle (center 0 -6) (end 1 -6) (layer "Edge.Cuts"))
          (pad "" np_thru_hole circle (at -3 0) (size 1 1) (drill 1))))
      """;

  private Fixtures files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Fixtures(folder);
  }

  @Test
  void shapesOfEveryVersionAndInFootprintsMakeTheEdge() throws Exception {
    Imported.Edge edge = files.edge(KICAD, PLATE);
    assertEquals(200 + 12.5 * Math.PI, edge.contour().area(), 1e-9);
    assertEquals(3, edge.cutouts().get(0).area(), 1e-9);
    assertEquals(Math.PI / 2, edge.cutouts().get(1).area(), 1e-9);
    assertEquals(0, edge.holes().get(0).centre().distance(new Point(4, -5)), 1e-9);
  }

  @Test
  void drillsAreListedUnlessTheyAreAskedFor() throws Exception {
    assertEquals(
        List.of("1 × unplated drill of a pad (see the parameter drills)"),
        files.read(KICAD, PLATE).skipped());
    assertEquals(
        0,
        files
            .edge(KICAD, PLATE, "drills=unplated")
            .holes()
            .get(1)
            .centre()
            .distance(new Point(10, -8)),
        1e-9);
  }

  @Test
  void deepNestingAndDamageAreRefused() throws Exception {
    assertTrue(
        files.refusal(KICAD, "(kicad_pcb " + "(a ".repeat(100_000)).contains("nest at most 100"));
    assertTrue(
        files
            .refusal(KICAD, PLATE.replace("(end 20 10)", "(end 20,5 10)"))
            .contains(":5: \"20,5\""));
    files.mutate(KICAD, "kicad_pcb", PLATE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"conn-v5", "conn-v9"})
  void theSampleBoardsHaveTheirArea(String name) throws Exception {
    Imported.Edge edge =
        (Imported.Edge)
            Fixtures.read(KICAD, Fixtures.samples().resolve("kicad/" + name + ".kicad_pcb"))
                .items()
                .get(0);
    assertEquals(462.635, edge.contour().area(), 5e-4);
  }
}
