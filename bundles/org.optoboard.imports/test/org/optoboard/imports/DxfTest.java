package org.optoboard.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.optoboard.imports.Fixtures.dxf;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Shape;
import org.optoboard.imports.dxf.DxfImporter;

class DxfTest {
  private static final Importer OUTLINE = new DxfImporter.Outline();
  private static final String FRAME =
      "0 LWPOLYLINE 8 0 70 1 10 -50 20 -50 10 50 20 -50 10 50 20 50 10 -50 20 50 ";

  /** A rational quadratic whose weights make it a circle of radius 10. */
  private static final String ROUND_SPLINE =
      "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 3 40 3 40 4 40 4 40 4 "
          + "41 1 41 W 41 1 41 W 41 1 41 W 41 1 41 W 41 1 ".replace("W", "" + Math.sqrt(0.5))
          + "10 10 20 0 10 10 20 10 10 0 20 10 10 -10 20 10 10 -10 20 0 10 -10 20 -10 10 0 20 -10 10 10 20 -10 10 10 20 0 ";

  private static final String BLOCK = "0 BLOCK 2 B 10 1 20 0 0 CIRCLE 8 0 10 3 20 0 40 1 0 ENDBLK";

  private Fixtures files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Fixtures(folder);
  }

  /** The square from (10, 0) to (30, 20) with corners of radius 2, as an old or a new polyline. */
  private static String roundedSquare(double unit, boolean clockwise, boolean old, String extra) {
    double[] xs = {12, 28, 30, 30, 28, 12, 10, 10};
    double[] ys = {0, 0, 2, 18, 20, 20, 18, 2};
    StringBuilder text =
        new StringBuilder(old ? "0 POLYLINE 10 0 20 0 70 1 " : "0 LWPOLYLINE 70 1 ").append(extra);
    for (int i = 0; i < 8; i++) {
      int k = clockwise ? 7 - i : i;
      double bulge = i % 2 == 0 ? 0 : Math.tan(Math.PI / 8) * (clockwise ? -1 : 1);
      text.append(old ? " 0 VERTEX" : "")
          .append(" 10 " + xs[k] / unit + " 20 " + ys[k] / unit + " 42 " + bulge);
    }
    return text.append(old ? " 0 SEQEND " : " ").toString();
  }

  private static String lines(double gap) {
    return "0 LINE 10 0 20 10 11 20 21 10 0 ARC 10 20 20 5 40 5 50 270 51 90 0 LINE 10 0 20 10 11 0 21 0 0 LINE 10 20 20 0 11 "
        + gap
        + " 21 0 ";
  }

  @Test
  void aRoundedSquareIsTheSameInEitherDirectionAndUnitAndMirroredByItsExtrusion() throws Exception {
    for (int variant = 0; variant < 16; variant++) {
      boolean inch = (variant & 1) > 0;
      boolean flipped = (variant & 8) > 0;
      Imported.Edge edge =
          files.edge(
              OUTLINE,
              dxf(
                  inch ? 1 : 4,
                  "",
                  roundedSquare(
                      inch ? 25.4 : 1,
                      (variant & 2) > 0,
                      (variant & 4) > 0,
                      flipped ? "230 -1" : "")));
      assertEquals(400 - 4 * (4 - Math.PI), edge.contour().area(), 1e-9);
      assertEquals(
          flipped ? -30 : 10,
          edge.contour().polygon(1e-3).stream().mapToDouble(Point::x).min().orElseThrow(),
          1e-9);
    }
  }

  @Test
  void aGapOf800NanometresIsClosedAndOneOfHalfAMillimetreIsLocated() throws Exception {
    assertEquals(
        200 + 12.5 * Math.PI,
        files.edge(OUTLINE, dxf(4, "", lines(0.0008))).contour().area(),
        0.01);
    String message = files.refusal(OUTLINE, dxf(4, "", lines(0.5) + "0 CIRCLE 10 5 20 5 40 1"));
    assertTrue(message.contains("gap of 0.5 mm") && message.contains("(0.5, 0) mm"), message);
  }

  @Test
  void strayAndDoubledLinesAreListed() throws Exception {
    Imported imported =
        files.read(
            OUTLINE,
            dxf(
                4,
                "",
                lines(0) + "0 LINE 10 0 20 0 11 0 21 10 0 LINE 10 0 20 0 11 -5 21 0 0 MTEXT 1 x"));
    assertEquals(
        List.of(
            "1 × MTEXT",
            "1 × line drawn twice or without length",
            "1 × line that closes no contour"),
        imported.skipped());
  }

  @Test
  void splinesAndEllipsesFollowTheirCurves() throws Exception {
    assertEquals(
        100 * Math.PI,
        files.edge(OUTLINE, dxf(4, "", ROUND_SPLINE)).contour().area(),
        20 * Math.PI * 1e-3);
    assertEquals(
        50 * Math.PI,
        files
            .edge(OUTLINE, dxf(4, "", "0 ELLIPSE 10 0 20 0 11 6 21 8 40 0.5 41 0 42 6.283186"))
            .contour()
            .area(),
        0.05);
  }

  @Test
  void blocksAreScaledTurnedAndRepeated() throws Exception {
    Imported.Edge edge =
        files.edge(
            OUTLINE,
            dxf(
                4,
                BLOCK,
                FRAME
                    + "0 INSERT 2 b 10 5 20 0 41 2 42 2 50 90 70 2 44 10 0 INSERT 2 B 10 -30 20 0 41 3"));
    assertEquals(2, edge.holes().size());
    assertTrue(
        edge.holes().stream()
            .anyMatch(
                hole ->
                    hole.centre().distance(new Point(5, 14)) < 1e-9
                        && Math.abs(hole.diameter() - 4) < 1e-9));
    assertEquals(3 * Math.PI, edge.cutouts().get(0).area(), 0.02);
  }

  @Test
  void anOpenUnitOrLayerIsAskedFor() throws Exception {
    assertTrue(files.refusal(OUTLINE, dxf(0, "", FRAME)).contains("set unit="));
    assertEquals(
        2.54 * 2.54, files.edge(OUTLINE, dxf(0, "", FRAME), "unit=mil").contour().area(), 1e-9);
    String two = dxf(4, "", FRAME + "0 CIRCLE 8 Other 10 0 20 0 40 1");
    assertTrue(files.refusal(OUTLINE, two).endsWith("one of 0, Other"));
    assertEquals(Math.PI, files.edge(OUTLINE, two, "layer=other").contour().area(), 1e-9);
    assertEquals(
        Math.PI, files.edge(OUTLINE, two.replace("Other", "Edge.Cuts")).contour().area(), 1e-9);
  }

  @Test
  void runawayBlocksAreRefused() {
    assertTrue(
        files
            .refusal(OUTLINE, dxf(4, "0 BLOCK 2 B 0 INSERT 2 B 0 ENDBLK", "0 INSERT 2 B"))
            .contains("holds itself"));
    assertTrue(
        files
            .refusal(OUTLINE, dxf(4, BLOCK, "0 INSERT 2 B 70 30000 71 30000"))
            .contains("at most 1000000"));
    String doubling =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "0 BLOCK 2 B%d 0 INSERT 2 B%d 0 INSERT 2 B%d 0 ENDBLK "
                        .formatted(i, i + 1, i + 1))
            .collect(Collectors.joining());
    assertTrue(
        files
            .refusal(OUTLINE, dxf(4, doubling + "0 BLOCK 2 B30 0 ENDBLK", "0 INSERT 2 B0"))
            .contains("at most 1000000"));
  }

  @Test
  void centreLinesBecomeTangentGuides() throws Exception {
    String loose =
        "0 LINE 10 0 20 0 11 10 21 0 0 LINE 10 20 20 20 11 20 21 10 0 ARC 10 10 20 10 40 10 50 270 51 0 ";
    String cornered = "0 LWPOLYLINE 70 0 10 0 20 50 10 20 20 50 10 20 20 30";
    for (Imported.Item item :
        files.read(new DxfImporter.Guides(), dxf(4, "", loose + cornered)).items()) {
      Imported.CentreLine line = (Imported.CentreLine) item;
      assertEquals(0, line.start().x(), 1e-9);
      assertEquals(35.708, line.shapes().stream().mapToDouble(Shape::length).sum(), 5e-4);
    }
    assertTrue(
        files
            .refusal(new DxfImporter.Guides(), dxf(4, "", cornered), "radius=25mm")
            .contains("(20, 50) mm"));
  }

  @Test
  void aDamagedFileGivesAResultOrAMessage() throws Exception {
    files.mutate(
        OUTLINE,
        "dxf",
        dxf(
            4,
            BLOCK,
            FRAME
                + ROUND_SPLINE
                + "0 INSERT 2 B 10 -30 20 0 41 3 0 ELLIPSE 10 0 20 30 11 3 21 4 40 0.5 0 SPLINE 11 0 21 40 11 5 21 42 11 9 21 40"));
    files.mutate(
        new DxfImporter.Guides(),
        "dxf",
        dxf(
            4,
            "",
            "0 LINE 10 0 20 0 11 10 21 0 0 ARC 10 10 20 10 40 10 50 270 51 0 0 LWPOLYLINE 10 0 20 50 10 20 20 50 10 20 20 30"));
  }

  @Test
  void theSamplesImportOnceTheirQuestionsAreAnswered() throws Exception {
    Path samples = Fixtures.samples().resolve("dxf");
    Imported.Edge key =
        (Imported.Edge)
            Fixtures.read(OUTLINE, samples.resolve("ergogen-fillet.dxf")).items().get(0);
    assertEquals(17.2 * 34.2 - 4 * (4 - Math.PI), key.contour().area(), 1e-9);
    assertFalse(
        Fixtures.read(OUTLINE, samples.resolve("inch-bulges.dxf"), "layer=*").items().isEmpty());
    assertFalse(
        Fixtures.read(OUTLINE, samples.resolve("r12-negative-extrusion.dxf"), "unit=mm")
            .items()
            .isEmpty());
  }
}
