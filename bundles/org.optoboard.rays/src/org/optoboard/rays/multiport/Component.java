package org.optoboard.rays.multiport;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;

/**
 * A cell and all that a ray can reach from it without crossing a face.
 *
 * @param cells the entered cell first
 * @param key a hash of all that the cell's matrix depends on, and of nothing else: neither the
 *     place on the board nor the core's height
 */
record Component(List<Cell> cells, String key) {
  /** Raise this when the way in which a matrix is computed or stored changes. */
  private static final int VERSION = 1;

  static Component of(Cell entry, Ports ports) {
    List<Cell> cells = new ArrayList<>(List.of(entry));
    Map<Cell, Integer> numbers = new HashMap<>(Map.of(entry, 0));
    StringBuilder text = new StringBuilder().append(VERSION).append(' ').append(ports.positions());
    append(text, ports.angles(), ports.maxSlope(), entry.layer().acceptance());
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      describe(cell.shape(), text);
      if (entry.overlapped()) {
        Pose pose = entry.pose().local(cell.pose());
        append(text, pose.x(), pose.y(), Math.cos(pose.heading()), Math.sin(pose.heading()));
        text.append(cell.endsOpen()).append(cell.reversed().endsOpen());
        text.append(cell.detector() != null || !cell.optics().isEmpty());
        for (Cell neighbour : cell.neighbours()) {
          if (numbers.putIfAbsent(neighbour, cells.size()) == null) {
            cells.add(neighbour);
          }
          text.append('#').append(numbers.get(neighbour));
        }
      }
    }
    return new Component(List.copyOf(cells), hash(text.toString()));
  }

  /** The cell whose far face is the exit with that number. Exit 0 is the entered cell's own. */
  Cell exit(int number) {
    Cell cell = cells.get(number / 2);
    return number % 2 == 0 ? cell : cell.reversed();
  }

  static String hash(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  private static void describe(Shape shape, StringBuilder text) {
    double wall = shape instanceof Shape.Taper taper ? taper.wallCurvature() * shape.length() : 0;
    double sweep = shape.curvature() * shape.length();
    append(text.append(';'), shape.length(), shape.startWidth(), shape.endWidth(), sweep, wall);
  }

  /** Rounded far below a port's size, so that equal parts in different places share a matrix. */
  private static void append(StringBuilder text, double... values) {
    for (double value : values) {
      text.append(' ').append(Math.round(value * 1e10));
    }
  }
}
