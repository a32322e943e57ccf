package org.optoboard.engine.placement;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Segment;
import org.optoboard.model.board.Track;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;

class PlacementTest {
  @Test
  void twoStraightsAndAQuarterCircleAre35708MicrometresLong() throws Exception {
    Layout layout =
        waveguide(
            "<straight length='10 mm'/><arc radius='10 mm' angle='90 deg'/><straight length='10 mm'/>");
    assertEquals(35.708, length(layout, "w"), 5e-4);
    assertPose(new Pose(20, 20, Math.PI / 2), end(layout, "w"));
  }

  @Test
  void aTaperIsAsLongAsItsAxis() throws Exception {
    assertEquals(10, length(waveguide("<taper length='10 mm' endWidth='100 um'/>"), "w"), 1e-12);
  }

  @Test
  void theChannelsOfABusAreConcentric() throws Exception {
    Layout layout = bus("<arc radius='10 mm' angle='90 deg'/>");
    for (int k = 1; k <= 12; k++) {
      double radius = 10 - (6.5 - k) * 0.25;
      assertEquals(radius * Math.PI / 2, length(layout, "b." + k), 1e-12);
      assertPose(new Pose(radius, 10, Math.PI / 2), end(layout, "b." + k));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <sBend offset='-3 mm' radius='10 mm'/> | 0.25
      <fanOut pitch='750 um' radius='10 mm'/> | 0.75
      <fanOut pitch='125 um' radius='10 mm'/><arc radius='9 mm' angle='-70 deg'/> | 0.125
      <via to='upper' turn='60 deg'/><straight length='1 mm'/> | 0.25
      <spiral length='1 m' radius='10 mm' side='right'/> | 0.25
      """)
  void channelsEndAbreastAndAMeanderMatchesThem(String parts, double pitch) throws Exception {
    Layout layout = bus(parts + "<meander length='50 mm' radius='10 mm' bumps='1'/>");
    for (int k = 2; k <= 12; k++) {
      assertPose(end(layout, "b.1").moved(0, -(k - 1) * pitch), end(layout, "b." + k));
      assertEquals(length(layout, "b.1"), length(layout, "b." + k), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {63, 200, 1000, 5000})
  void aSpiralHasItsLengthAndRadiusAndNeverCrossesItself(double length) throws Exception {
    Layout layout =
        waveguide(
            "<straight length='99 mm'/><spiral length='"
                + length
                + " mm' radius='10 mm'/><straight length='99 mm'/>");
    assertEquals(length + 198, length(layout, "w"), 1e-9);
    for (Piece piece : layout.pieces()) {
      assertTrue(Math.abs(piece.shape().curvature()) <= 0.1);
      assertEquals(List.of(), layout.crossings(piece));
    }
  }

  @Test
  void aMeanderAddsItsLengthAndEndsOnItsAxis() throws Exception {
    Layout layout = waveguide("<meander length='90 mm' radius='8 mm' extra='5 mm' bumps='3'/>");
    assertEquals(95, length(layout, "w"), 1e-9);
    assertPose(new Pose(90, 0, 0), end(layout, "w"));
  }

  @Test
  void everyPlacedThingLeadsBackToItsPart() throws Exception {
    Board board = everyPart();
    Layout layout = Placement.place(board);
    assertEquals(17, layout.sources().size());
    layout
        .sources()
        .forEach(
            source ->
                assertTrue(
                    source
                        .id()
                        .startsWith(Placement.origin(board, source.site()).orElseThrow().getId())));
    layout
        .detectors()
        .forEach(
            detector ->
                assertTrue(
                    detector
                        .id()
                        .startsWith(
                            Placement.origin(board, detector.site()).orElseThrow().getId())));
    layout
        .pieces()
        .forEach(
            piece ->
                assertInstanceOf(
                    Segment.class, Placement.origin(board, piece.site()).orElseThrow()));
  }

  @Test
  void whateverTheValidatorAcceptsCanBePlaced() throws Exception {
    Random random = new Random(3);
    Board board = everyPart();
    List<Part> stock =
        board.getLayers().stream()
            .flatMap(layer -> layer.getTracks().stream())
            .flatMap(track -> Placement.parts(track).stream())
            .map(EcoreUtil::copy)
            .toList();
    int placed = 0;
    for (int round = 0; round < 4000; round++) {
      List<Track> tracks = board.getLayers().get(random.nextInt(2)).getTracks();
      Track track = tracks.get(random.nextInt(tracks.size()));
      track.getParts().clear();
      random
          .ints(4, 0, stock.size())
          .forEach(i -> track.getParts().add(EcoreUtil.copy(stock.get(i))));
      if (isValid(track)) {
        placed++;
        assertDoesNotThrow(() -> Placement.place(track));
      }
    }
    assertTrue(placed > 300, "placed " + placed);
  }

  private static boolean isValid(Track track) {
    try {
      BoardValidator.check(track);
      return true;
    } catch (InvalidBoardException e) {
      return false;
    }
  }

  private static Board everyPart() throws BoardFileException {
    return BoardFiles.load(
        Path.of(
            System.getProperty("optoboard.root"),
            "bundles/org.optoboard.model/test-resources/version-1.opcb"));
  }

  private static Layout waveguide(String parts) throws BoardFileException {
    return place(
        "<waveguide id='w' x='0 mm' y='0 mm' heading='0 deg' width='50 um'>"
            + parts
            + "</waveguide>");
  }

  private static Layout bus(String parts) throws BoardFileException {
    return place(
        "<bus id='b' x='0 mm' y='0 mm' heading='0 deg' width='50 um' channels='12' pitch='250 um'>"
            + parts
            + "</bus>");
  }

  private static Layout place(String track) throws BoardFileException {
    return Placement.place(
        BoardFiles.parse(
            """
        <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
          <material id="a" index="1.56"/><material id="b" index="1.54"/>
          <layer id="lower" core="a" cladding="b" height="50 um">%s</layer>
          <layer id="upper" core="a" cladding="b" height="50 um"/>
        </board>"""
                .formatted(track)));
  }

  private static double length(Layout layout, String guide) {
    return layout.pieces().stream()
        .filter(piece -> piece.site().guide().equals(guide))
        .mapToDouble(piece -> piece.shape().length())
        .sum();
  }

  private static Pose end(Layout layout, String guide) {
    return layout.ports().stream()
        .filter(port -> !port.input() && port.site().guide().equals(guide))
        .findFirst()
        .orElseThrow()
        .site()
        .pose();
  }

  private static void assertPose(Pose expected, Pose actual) {
    assertEquals(0, expected.point().distance(actual.point()), 1e-9);
    assertEquals(expected.heading(), actual.heading(), 1e-12);
  }
}
