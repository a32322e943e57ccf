package org.optoboard.imports.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.model.data.DataException;
import org.optoboard.model.data.DataFiles;
import org.optoboard.model.units.Numbers;

/** The strokes read from a file, in millimetres, and a tally of what was left out. */
public final class Drawing {
  /** The most vertices, and the most entities looked at, after all blocks are expanded. */
  public static final int MOST_VERTICES = 1_000_000;

  private static final double FURTHEST = 1e6;

  private final Path file;
  private final Progress progress;
  private final Map<String, List<Stroke>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> skipped = new TreeMap<>();
  private long spent;

  public Drawing(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  /** The text of a drawing's file. */
  public static String text(Path file, int megabytes) throws InputException {
    try {
      return DataFiles.text(file, megabytes);
    } catch (DataException e) {
      throw new InputException(e.getMessage());
    }
  }

  /** A point as messages give it. */
  static String at(Point point) {
    return "(" + Numbers.format(point.x(), 3) + ", " + Numbers.format(point.y(), 3) + ") mm";
  }

  /** Adds a stroke to a layer. */
  public void add(String layer, Stroke stroke) throws InputException {
    spend(stroke.vertices().size(), stroke.line());
    for (Contour.Vertex vertex : stroke.vertices()) {
      if (!(Math.abs(vertex.point().x()) <= FURTHEST
          && Math.abs(vertex.point().y()) <= FURTHEST
          && Math.abs(vertex.sweep()) < 2 * Math.PI - 1e-3)) {
        throw fault(
            stroke.line(), "this shape is degenerate or lies more than 1000 m from the origin");
      }
    }
    if (stroke.vertices().size() > 1) {
      layers.computeIfAbsent(layer, name -> new ArrayList<>()).add(stroke);
    }
  }

  /** Counts work against the limit, and stops if the user has cancelled. */
  public void spend(long amount, int line) throws InputException {
    progress.check();
    spent += amount;
    if (spent > MOST_VERTICES) {
      throw fault(
          line,
          "a drawing has at most "
              + MOST_VERTICES
              + " entities and vertices, counting every copy of a block");
    }
  }

  /** Notes that one more thing of a kind was left out. */
  public void skip(String what, int count) {
    skipped.merge(what, count, Integer::sum);
  }

  /** The strokes of each layer that has any. */
  public Map<String, List<Stroke>> layers() {
    return layers;
  }

  /** What was left out, for the user. */
  public List<String> skipped() {
    return skipped.entrySet().stream()
        .map(entry -> entry.getValue() + " × " + entry.getKey())
        .toList();
  }

  /** A complaint about a line of the file, or with 0 about all of it. */
  public InputException fault(int line, String cause) {
    return new InputException(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }
}
