package org.optoboard.editor.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.optoboard.editor.document.Elements;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Layer;

/** Finds what lies under the pointer. Hidden and locked layers cannot be picked. */
public final class Picker {
  /** How near the pointer must be, in pixels. */
  private static final double REACH = 6;

  /** How far a row of symbols may stick out of its track's bounds, in pixels. */
  private static final double SYMBOL_ROOM = 300;

  private final Scene scene;
  private final double scale;
  private final double reach;

  /** Picks at a scale in pixels per millimetre. */
  public Picker(Scene scene, double scale) {
    this.scene = scene;
    this.scale = scale;
    reach = REACH / scale;
  }

  /** The symbol, the nearest core or else the edge of an area at a point. */
  public Optional<Element> elementAt(Point point) {
    Element best = null;
    double least = reach;
    Box near = Box.of(point).grown(reach);
    for (PlacedTrack track : scene.tracksIn(near.grown(SYMBOL_ROOM / scale))) {
      for (Symbol symbol : track.symbols()) {
        Point local = symbol.centre(scale).local(point);
        if (Math.abs(local.x()) <= symbol.size(scale) / 2
            && Math.abs(local.y()) <= symbol.halfSpan(scale)
            && isOpen(symbol.layer())) {
          return Optional.of(symbol.part());
        }
      }
      for (Core core : track.cores()) {
        double distance =
            Boxes.meet(core.bounds(), near)
                ? distance(core.piece(), point)
                : Double.POSITIVE_INFINITY;
        if (distance < least && isOpen(core.layer())) {
          least = distance;
          best = core.part();
        }
      }
    }
    return best != null ? Optional.of(best) : areaAt(point);
  }

  /** The nearest open end of a wanted kind at a point. */
  public Optional<OpenEnd> endAt(Point point, Predicate<OpenEnd> wanted) {
    return scene.tracksIn(Box.of(point).grown(2 * reach)).stream()
        .flatMap(track -> track.ends().stream())
        .filter(
            end ->
                end.pose().point().distance(point) <= 2 * reach + end.halfSpan()
                    && isOpen(end.layer()))
        .filter(wanted)
        .min(Comparator.comparingDouble(end -> end.pose().point().distance(point)));
  }

  /** The tracks and areas that lie wholly inside a box or, if that is enough, touch it. */
  public List<Element> elementsIn(Box box, boolean touching) {
    List<Element> found = new ArrayList<>();
    for (PlacedTrack track : scene.tracksIn(box)) {
      boolean inside =
          Boxes.holds(box, track.bounds())
              || (touching
                  && track.cores().stream()
                      .anyMatch(
                          core ->
                              Boxes.meet(core.bounds(), box)
                                  && touches(core.piece().line(0, reach / 10), box)));
      if (inside && isOpen(Elements.layerOf(track.track()).getId())) {
        found.add(track.track());
      }
    }
    for (Element area : Elements.areas(scene.board())) {
      List<Point> rim = closedRim(area);
      if (touching
          ? touches(rim, box)
          : rim.stream().allMatch(point -> Boxes.holds(box, Box.of(point)))) {
        found.add(area);
      }
    }
    return found;
  }

  /** The distance from a point to a core; negative inside it. */
  public static double distance(Piece piece, Point point) {
    double station = Math.max(0, Math.min(piece.shape().length(), piece.station(point)));
    return piece.pose(station).point().distance(point) - piece.shape().width(station) / 2;
  }

  private Optional<Element> areaAt(Point point) {
    return Elements.areas(scene.board()).stream()
        .filter(
            area ->
                touches(closedRim(area), Box.of(point).grown(reach))
                    || (area instanceof Hole hole
                        && point.distance(new Point(hole.getX().mm(), hole.getY().mm()))
                            < hole.getDiameter().mm() / 2))
        .findFirst();
  }

  private List<Point> closedRim(Element area) {
    List<Point> rim = new ArrayList<>(Scene.rim(area, reach / 10));
    rim.add(rim.get(0));
    return rim;
  }

  private boolean isOpen(String layerId) {
    Layer layer = scene.layer(layerId);
    return layer.isVisible() && !layer.isLocked();
  }

  private static boolean touches(List<Point> line, Box box) {
    RectangleLineIntersector rectangle =
        new RectangleLineIntersector(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()));
    return IntStream.range(1, line.size())
        .anyMatch(i -> rectangle.intersects(coordinate(line.get(i - 1)), coordinate(line.get(i))));
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
