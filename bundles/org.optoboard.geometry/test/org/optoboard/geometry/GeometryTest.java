package org.optoboard.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.optoboard.geometry.cells.Cell;

/** Pieces, crossings and cells, against plane geometry and against polygons. */
class GeometryTest {
  private static final Layer LAYER = Layer.of("top", Medium.of(1.56), Medium.of(1.54), 0.05);
  private static final GeometryFactory POLYGONS = new GeometryFactory();

  @Test
  void aSplittersArmsEndOnePitchApart() {
    Layout layout =
        guide(
                new LayoutBuilder(850e-6),
                "w",
                Pose.ORIGIN,
                g -> g.splitter(10, 0.25, 0, l -> l.detector("l"), r -> r.detector("r")))
            .build();
    double advance = 20 * Math.sin(Math.acos(1 - 0.25 / 40));
    assertEquals(
        0,
        layout.detectors().get(0).site().pose().point().distance(new Point(advance, 0.125)),
        1e-12);
    assertEquals(
        0,
        layout.detectors().get(1).site().pose().point().distance(new Point(advance, -0.125)),
        1e-12);
    double throat = 10 * Math.atan(Math.sqrt(10.025 * 10.025 - 100) / 10);
    assertEquals(throat, layout.cells().of(0).get(0).shape().length(), 0.06);
    assertEquals(List.of(), layout.crossings(layout.pieces().get(0)));
  }

  @Test
  void aCircularTapersWallsAreCircles() {
    Shape taper = Shape.Taper.circular(2, 0.05, 0.25);
    double radius = (4 + 0.01) / 0.2;
    double expected = 0.05 + 2 * (radius - Math.sqrt(radius * radius - 1.2 * 1.2));
    assertEquals(expected, taper.width(1.2), 1e-12);
    assertEquals(expected, taper.reversed().width(0.8), 1e-12);
    assertEquals(expected, taper.between(0.5, 1.5).width(0.7), 1e-12);
  }

  @Test
  void aCrossingOnAJointCountsOnce() {
    LayoutBuilder board = new LayoutBuilder(850e-6);
    guide(board, "a", Pose.ORIGIN, g -> g.straight(5).arc(10, 1));
    guide(board, "b", new Pose(5, 0, 0.5).moved(-2, 0), g -> g.straight(2).straight(1));
    Layout layout = board.build();
    List<Crossing> found =
        layout.pieces().stream().flatMap(p -> layout.crossings(p).stream()).toList();
    assertEquals(2, found.size(), "once from each guide");
    found.forEach(crossing -> assertEquals(0.5, crossing.angle(), 1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void crossingsAndOverlapsAreThoseOfThePolygons(int seed) {
    Layout layout = scattered(new Random(seed));
    List<Cell> cells =
        layout.pieces().stream().flatMap(p -> layout.cells().of(p.index()).stream()).toList();
    List<Geometry> outlines = cells.stream().map(GeometryTest::polygon).toList();
    int overlaps = 0;
    for (int i = 0; i < cells.size(); i++) {
      for (int j = 0; j < cells.size(); j++) {
        Piece a = cells.get(i).piece();
        Piece b = cells.get(j).piece();
        if (a.index() != b.index()
            && !a.adjoins(b)
            && outlines.get(i).intersects(outlines.get(j))) {
          assertTrue(cells.get(i).neighbours().contains(cells.get(j)));
          overlaps++;
        }
      }
    }
    assertTrue(overlaps > 10);
    for (Piece piece : layout.pieces()) {
      int expected =
          layout.pieces().stream()
              .filter(other -> other.index() != piece.index() && !other.adjoins(piece))
              .mapToInt(other -> centreLine(piece).intersection(centreLine(other)).getNumPoints())
              .sum();
      assertEquals(expected, layout.crossings(piece).size());
      Box box = piece.bounds().grown(1e-9);
      piece.outline(1e-4).forEach(point -> assertEquals(box, box.including(point)));
    }
  }

  @Test
  void aContoursArcsKeepItsArea() {
    List<Point> circle = Contour.circle(new Point(3, 4), 2).polygon(1e-6);
    assertEquals(4 * Math.PI, polygon(circle).getArea(), 1e-4);
  }

  private static Layout scattered(Random random) {
    LayoutBuilder board = new LayoutBuilder(850e-6);
    for (int i = 0; i < 8; i++) {
      Pose start =
          new Pose(4 * random.nextDouble(), 4 * random.nextDouble(), 7 * random.nextDouble());
      guide(
          board,
          "w" + i,
          start,
          g ->
              g.straight(3 * random.nextDouble())
                  .arc(0.5 + 3 * random.nextDouble(), 12 * random.nextDouble() - 6)
                  .taper(2, 0.2 * random.nextDouble() + 0.02, random.nextBoolean()));
    }
    return board.build();
  }

  private static LayoutBuilder guide(
      LayoutBuilder board, String id, Pose start, Consumer<GuideBuilder> parts) {
    return board.guide(id, LAYER, start, 0.05, parts);
  }

  private static Geometry polygon(Cell cell) {
    Site site = new Site("", 0, LAYER, cell.pose());
    return polygon(
        new Piece(0, site, cell.shape(), Piece.NONE, Outlet.OPEN, false, false).outline(1e-5));
  }

  private static Geometry polygon(List<Point> points) {
    return POLYGONS.createPolygon(
        coordinates(Stream.concat(points.stream(), Stream.of(points.get(0)))));
  }

  private static Geometry centreLine(Piece piece) {
    return POLYGONS.createLineString(coordinates(piece.line(0, 1e-5).stream()));
  }

  private static Coordinate[] coordinates(Stream<Point> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }
}
