package org.optoboard.rays.analytic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Loss;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.coupling.Coupler;
import org.optoboard.rays.walls.Ledger;
import org.optoboard.rays.walls.WallOptics;

/**
 * A cell with all that the solver works out for it once. Threads may race to fill the lazy fields;
 * they then store equal values.
 */
public final class Node {
  final Cell cell;
  final Shape shape;
  final Layer layer;
  final WallOptics walls;
  final Loss cause;
  final Wall leftWall;
  final Wall rightWall;
  final Frame end;
  final boolean endsOpen;

  /** The closed form of a linear taper that no core overlaps, or null. */
  final @Nullable Wedge wedge;

  private final Network network;
  private volatile @Nullable Surroundings surroundings;
  private volatile @Nullable Node reversed;
  private volatile @Nullable Onward onward;

  /** A node that may overlap this one, with its frame and its far face in this one's frame. */
  record Neighbour(Node node, Frame frame, Frame end) {}

  /** All neighbours, and those whose far face takes light out of the core. */
  record Surroundings(List<Neighbour> all, List<Neighbour> terminals) {}

  /** What follows the far face: a coupler, unless the core just goes on into the next node. */
  record Onward(@Nullable Coupler coupler, @Nullable Node next) {}

  Node(Network network, Cell cell, WallOptics walls) {
    this.network = network;
    this.cell = cell;
    this.walls = walls;
    shape = cell.shape();
    layer = cell.layer();
    cause = Ledger.causeIn(cell);
    leftWall = Wall.of(shape, 1);
    rightWall = Wall.of(shape, -1);
    end = Frame.of(shape.pose(shape.length()));
    endsOpen = cell.endsOpen();
    wedge = walls.ideal() && !cell.overlapped() ? Wedge.of(shape) : null;
  }

  /** Its cell. */
  public Cell cell() {
    return cell;
  }

  /** Whether a point of its frame lies in its core. */
  boolean contains(double x, double y) {
    return x >= 0
        && end.ahead(x, y) <= 0
        && leftWall.excess(x, y) <= 0
        && rightWall.excess(x, y) <= 0
        && (!(shape instanceof Shape.Taper taper)
            || 2 * Math.abs(y) <= Math.max(taper.startWidth(), taper.endWidth()));
  }

  Node reversed() {
    Node known = reversed;
    if (known == null) {
      known = network.node(cell.reversed());
      reversed = known;
    }
    return known;
  }

  Onward onward() throws InputException {
    Onward known = onward;
    if (known == null) {
      Cell next = cell.next();
      Coupler coupler = next == null || !cell.optics().isEmpty() ? Coupler.after(cell) : null;
      known = new Onward(coupler, next == null ? null : network.node(next));
      onward = known;
    }
    return known;
  }

  Surroundings surroundings() {
    Surroundings known = surroundings;
    if (known == null) {
      List<Neighbour> all = new ArrayList<>();
      List<Neighbour> terminals = new ArrayList<>();
      for (Cell other : cell.neighbours()) {
        Pose start = cell.pose().local(other.pose());
        Pose far = start.then(other.shape().pose(other.shape().length()));
        Neighbour neighbour = new Neighbour(network.node(other), Frame.of(start), Frame.of(far));
        all.add(neighbour);
        if (other.detector() != null || !other.optics().isEmpty()) {
          terminals.add(neighbour);
        }
      }
      known = new Surroundings(List.copyOf(all), List.copyOf(terminals));
      surroundings = known;
    }
    return known;
  }
}
