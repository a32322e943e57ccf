package org.optoboard.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Point;
import org.optoboard.model.io.BoardFileException;

class RouteCommandTest {
  private static final String RULES =
      "minRadius=\"10 mm\" minSpacing=\"50 um\" minCrossingAngle=\"30 deg\"";
  private static final String LASER = Invocation.guide("w", 0, "");

  @TempDir Path folder;

  private static String diode(String id, int x, int y, int heading) {
    return """
        <waveguide id="%s" x="%d mm" y="%d mm" heading="%d deg" width="70 um">\
        <detector id="%1$s-rx"/></waveguide>\
        """
        .formatted(id, x, y, heading);
  }

  private static String bus(String waveguide, String pitch) {
    return waveguide
        .replace("waveguide", "bus")
        .replace("width=", "channels=\"4\" pitch=\"" + pitch + "\" width=");
  }

  private static void assertCleanAndLinked(Path board, int links) throws IOException {
    assertEquals("No findings.", Invocation.of("check", board).out().strip());
    assertEquals(links, Invocation.of("run", board, "--json").json().get("links").size());
  }

  private static Map<String, Point> detectors(Path file) throws BoardFileException {
    return BoardFile.load(file).layout().detectors().stream()
        .collect(Collectors.toMap(Detector::id, detector -> detector.site().pose().point()));
  }

  @Test
  void portsInLineGetAStraight() throws IOException {
    Path board = Invocation.board(folder, RULES, LASER, diode("d", 40, 0, 0));
    JsonNode route = Invocation.of("route", board, "w-tx", "d-rx", "--json").json().at("/routes/0");
    assertEquals(40, route.get("lengthMm").asDouble(), 1e-9);
    assertEquals("w", route.get("guide").asText());
    assertCleanAndLinked(board, 1);
  }

  @Test
  void aRoutedBusEndsOnItsDetectorsAndOutLeavesTheInputAlone() throws Exception {
    Path board =
        Invocation.board(
            folder, RULES, bus(LASER, "250 um"), bus(diode("d", 60, 45, 120), "250 um"));
    String before = Files.readString(board);
    Path out = folder.resolve("routed.opcb");
    assertEquals(Exit.FINE, Invocation.of("route", board, "w", "d", "--out", out).status());
    assertEquals(before, Files.readString(board));
    Map<String, Point> wanted = detectors(board);
    detectors(out).forEach((id, place) -> assertEquals(0, place.distance(wanted.get(id)), 1e-5));
    assertCleanAndLinked(out, 4);
  }

  @Test
  void theArmsOfASplitterAreRoutedFromTheLeft() throws IOException {
    String tree = Invocation.guide("w", 0, "<splitter radius=\"10 mm\" pitch=\"1 mm\"/>");
    Path board =
        Invocation.board(folder, RULES, tree, diode("a", 60, 20, 0), diode("b", 60, -20, 0));
    Invocation route = Invocation.of("route", board, "w", "a", "w", "b");
    assertEquals(Exit.FINE, route.status(), route.err());
    assertEquals("No findings.", Invocation.of("check", board).out().strip());
  }

  @Test
  void withoutARouteItSaysWhyAndWritesNothing() throws IOException {
    Path board = Invocation.board(folder, RULES, LASER, diode("d", 60, 0, 0));
    String walled =
        Files.readString(board)
            .replace(
                "<material id=\"core\"",
                """
                <keepout id="socket"><vertex x="50 mm" y="0 mm" angle="180 deg"/>\
                <vertex x="70 mm" y="0 mm" angle="180 deg"/></keepout><material id="core"\
                """);
    Files.writeString(board, walled);
    Invocation route = Invocation.of("route", board, "w", "d");
    assertEquals(Exit.FINDINGS, route.status());
    assertTrue(route.err().contains("socket"), route.err());
    assertEquals(walled, Files.readString(board));
  }

  @ParameterizedTest
  @CsvSource({
    "w nobody, nobody",
    "d w, no open end",
    "w w, has a source",
    "w d wide, in pairs",
    "w wide, add a taper",
    "w array, numbers of channels",
    "w d --radius tight, not a number"
  })
  void endsThatDoNotSuitAreRefused(String words, String hint) throws IOException {
    Path board =
        Invocation.board(
            folder,
            RULES,
            LASER,
            diode("d", 60, 0, 0),
            diode("wide", 60, 10, 0).replace("70 um", "90 um"),
            bus(diode("array", 60, 20, 0), "250 um"));
    Object[] line = Stream.concat(Stream.of("route", board), Stream.of(words.split(" "))).toArray();
    Invocation.of(line).assertRefused(hint);
  }
}
