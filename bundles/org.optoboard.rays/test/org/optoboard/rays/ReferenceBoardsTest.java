package org.optoboard.rays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.optoboard.rays.Boards.assertBalanced;
import static org.optoboard.rays.Boards.assertRelative;
import static org.optoboard.rays.Boards.figure;
import static org.optoboard.rays.Boards.links;
import static org.optoboard.rays.Boards.transmission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.optoboard.api.LinkResult;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.rays.reference.ReferenceSolver;

/** The boards of tests/reference/rays, whose figures come from a separate tracer. */
class ReferenceBoardsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("optoboard.root"), "tests", "reference", "rays");

  static List<String> boards() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".opcb"))
          .map(name -> name.replace(".opcb", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("boards")
  void analytic(String board) throws Exception {
    check(board, "analytic", ReferenceBoardsTest::assertExact);
  }

  @ParameterizedTest
  @MethodSource("boards")
  void reference(String board) throws Exception {
    check(board, "reference", ReferenceBoardsTest::assertExact);
    long expected = 0;
    for (JsonNode link : expected(board)) {
      expected += link.get("reflections").asLong();
    }
    Layout layout = place(board);
    assertEquals(expected, ReferenceSolver.reflections(layout, layout.sources().get(0)));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void multiport(String board) throws Exception {
    check(
        board,
        "multiport",
        (expected, link) -> {
          assertEquals(expected.get("transmission").asDouble(), transmission(link), 0.01);
          assertClose(expected, link, "bandwidthGHz", 0.03);
        });
  }

  /** Stübbe 2009, table 6.2. */
  @ParameterizedTest
  @CsvSource({"20, 14.04", "25, 8.94", "30, 6.17"})
  void publishedBandwidthLengthProducts(int aperture, double published) throws Exception {
    LinkResult link = links(place("straight-1m-na" + aperture), "analytic").get(0);
    assertRelative(published, figure(link, "bandwidthGHz"), 0.006, "GHz·m");
  }

  private static void check(String board, String solver, BiConsumer<JsonNode, LinkResult> figures)
      throws Exception {
    JsonNode expected = expected(board);
    List<LinkResult> links = links(place(board), solver);
    assertEquals(expected.size(), links.size());
    for (int i = 0; i < links.size(); i++) {
      assertEquals(expected.get(i).get("detector").asText(), links.get(i).detector().id());
      assertBalanced(links.get(i));
      figures.accept(expected.get(i), links.get(i));
    }
  }

  private static void assertExact(JsonNode expected, LinkResult link) {
    assertEquals(expected.get("transmission").asDouble(), figure(link, "transmission"), 0.0002);
    assertEquals(expected.get("lossDb").asDouble(), figure(link, "lossDb"), 0.002);
    assertClose(expected, link, "meanDelayPs", 1e-5);
    assertClose(expected, link, "riseTimePs", 0.04);
    assertClose(expected, link, "bandwidthGHz", 0.002);
    assertClose(expected, link, "farFieldRmsDeg", 0.002);
    for (String key : List.of("nearFieldLeftUm", "nearFieldUpUm")) {
      assertEquals(expected.get(key).asDouble(), figure(link, key), 0.05, key);
    }
  }

  private static void assertClose(JsonNode expected, LinkResult link, String key, double share) {
    assertRelative(expected.get(key).asDouble(), figure(link, key), share, key);
  }

  private static JsonNode expected(String board) throws IOException {
    return new ObjectMapper()
        .readTree(FOLDER.resolve(board + ".expected.json").toFile())
        .get("links");
  }

  private static Layout place(String board) throws Exception {
    return Placement.place(BoardFiles.load(FOLDER.resolve(board + ".opcb")));
  }
}
