package org.optoboard.rays.analytic;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.walls.WallOptics;

/** The nodes of a layout, each made when light first needs it. Safe for any thread. */
public final class Network {
  private final Function<Layer, WallOptics> walls;
  private final Map<String, WallOptics> wallsByLayer = new ConcurrentHashMap<>();
  private final Map<Cell, Node> nodes = new ConcurrentHashMap<>();

  /** Makes one in which each layer has the given walls. */
  public Network(Function<Layer, WallOptics> walls) {
    this.walls = walls;
  }

  /** The node of a cell. */
  public Node node(Cell cell) {
    Node known = nodes.get(cell);
    if (known != null) {
      return known;
    }
    WallOptics optics =
        wallsByLayer.computeIfAbsent(cell.layer().id(), id -> walls.apply(cell.layer()));
    return nodes.computeIfAbsent(cell, c -> new Node(this, c, optics));
  }
}
