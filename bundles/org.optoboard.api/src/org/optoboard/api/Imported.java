package org.optoboard.api;

import java.nio.file.Path;
import java.util.List;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;

/**
 * What an importer has read. Lengths are in millimetres and angles in radians.
 *
 * @param skipped what the file holds that was left out, one line for each kind
 */
public record Imported(List<Item> items, List<String> skipped) {
  public Imported {
    items = List.copyOf(items);
    skipped = List.copyOf(skipped);
  }

  /** Something for a board. Later releases may add kinds. */
  public sealed interface Item {}

  /** The board's edge and its openings. It replaces the outline that the board has. */
  public record Edge(Contour contour, List<Contour> cutouts, List<Drill> holes) implements Item {}

  /** A round hole. */
  public record Drill(Point centre, double diameter) {}

  /**
   * A waveguide of straights and arcs, as wide as its first shape.
   *
   * @param layer the id of its layer; empty for the first
   */
  public record CentreLine(String layer, Pose start, List<Shape> shapes) implements Item {}

  /**
   * A laser or a photodiode, or an array of them, with nothing attached.
   *
   * @param pose points the way that light travels
   * @param layer the id of its layer; empty for the first
   */
  public record Terminal(
      String id, boolean source, Pose pose, String layer, int channels, double pitch)
      implements Item {}

  /** A source and a detector for the auto-router to join. */
  public record Net(String source, String detector) implements Item {}

  /** A material whose constants are in a file. It replaces the data of one with the same id. */
  public record MaterialFile(String id, Path file) implements Item {}
}
