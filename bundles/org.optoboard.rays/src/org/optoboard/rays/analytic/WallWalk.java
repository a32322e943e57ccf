package org.optoboard.rays.analytic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.cells.Cell;

/**
 * Follows one ray's projection from wall to wall, through a cell and those that overlap it, until
 * it crosses a face. A wall is open wherever another core lies right behind it.
 */
final class WallWalk {
  /** How far behind a wall another core is looked for. */
  private static final double PROBE = 1e-9;

  /** Only a ray that creeps along an outer wall or is trapped needs more steps; it is lost. */
  private static final int MOST_STEPS = 1_000_000;

  /** After so many changes of cell on one spot, the ray is in a corner, and the wall is shut. */
  private static final int MOST_STALLS = 3;

  private final Ray ray;
  private Node node;
  private double x;
  private double y;
  private double towardsX;
  private double towardsY;
  private double run;
  private int stalls;

  WallWalk(Ray ray, Node node) {
    this.ray = ray;
    this.node = node;
    y = ray.offset;
    towardsX = 1 / Math.sqrt(1 + ray.slope * ray.slope);
    towardsY = ray.slope * towardsX;
  }

  /** The node by whose far face the ray leaves, or null if it is lost. */
  @Nullable Node walk() {
    for (int step = 0; step < MOST_STEPS && ray.power > 0; step++) {
      double toLeft = node.leftWall.distance(x, y, towardsX, towardsY);
      double toRight = node.rightWall.distance(x, y, towardsX, towardsY);
      double toWall = toLeft < toRight ? toLeft : toRight;
      double toFar = distanceTo(node.end);
      double toNear = towardsX < 0 ? Math.max(0, x) / -towardsX : Double.POSITIVE_INFINITY;
      double toFace = toFar < toNear ? toFar : toNear;
      Node.Neighbour terminal = terminalWithin(toWall < toFace ? toWall : toFace);
      if (terminal != null) {
        advance(distanceTo(terminal.end()));
        return leave(terminal.node(), terminal.end());
      } else if (toWall < toFace) {
        advance(toWall);
        meet(toLeft < toRight ? node.leftWall : node.rightWall);
      } else {
        advance(toFace);
        Node exit = toFar < toNear ? node : node.reversed();
        Frame face = toFar < toNear ? node.end : new Frame(0, 0, -1, 0);
        if (!exit.endsOpen || !passOn(face.cos(), face.sin(), Cell.BUTT_TOLERANCE)) {
          return leave(exit, face);
        }
      }
    }
    ray.lose(node.cause);
    return null;
  }

  private double distanceTo(Frame face) {
    double approach = face.towardsAhead(towardsX, towardsY);
    return approach > 0 ? Math.max(0, -face.ahead(x, y)) / approach : Double.POSITIVE_INFINITY;
  }

  /** The neighbour whose detector or optics the ray meets first within a distance, or null. */
  private Node.@Nullable Neighbour terminalWithin(double distance) {
    Node.Neighbour found = null;
    double nearest = distance + PROBE;
    List<Node.Neighbour> terminals = node.surroundings().terminals();
    for (int i = 0; i < terminals.size(); i++) {
      Node.Neighbour terminal = terminals.get(i);
      double to = distanceTo(terminal.end());
      if (to < nearest && terminal.end().ahead(x, y) < -PROBE) {
        double offset = terminal.end().left(x + to * towardsX, y + to * towardsY);
        if (2 * Math.abs(offset) <= terminal.node().shape.endWidth()) {
          found = terminal;
          nearest = to;
        }
      }
    }
    return found;
  }

  private void advance(double distance) {
    x += distance * towardsX;
    y += distance * towardsY;
    run += distance;
    if (distance > PROBE) {
      stalls = 0;
    }
  }

  private void meet(Wall wall) {
    double normalX = wall.outwardX(x);
    double normalY = wall.outwardY(y);
    if (passOn(normalX, normalY, PROBE)) {
      return;
    }
    double sine = Math.min(1, Math.abs(normalX * towardsX + normalY * towardsY));
    if (wall.curvature() > 0) {
      ray.reflectOuter(node, sine, 1, 1 / wall.curvature());
    } else if (node.shape instanceof Shape.Arc) {
      ray.reflectInner(node, sine, 1);
    } else {
      ray.reflectFlat(node, sine, 1);
    }
    double along = normalX * towardsY - normalY * towardsX;
    double away = sine;
    if (ray.scatterer.strikes(node.walls, node.walls.hazard(ray.planar * sine))) {
      ray.fly(node, run);
      run = 0;
      double slope = ray.scatter(node, sine);
      along = Math.copySign(1 / Math.sqrt(1 + slope * slope), along);
      away = slope * Math.abs(along);
    }
    towardsX = -away * normalX - along * normalY;
    towardsY = -away * normalY + along * normalX;
    if (wall.curvature() != 0) {
      double correction = 1.5 - (towardsX * towardsX + towardsY * towardsY) / 2;
      towardsX *= correction;
      towardsY *= correction;
    }
  }

  /** Moves into the neighbour, if any, that holds the point so far out along a normal. */
  private boolean passOn(double normalX, double normalY, double reach) {
    double probeX = x + reach * normalX;
    double probeY = y + reach * normalY;
    List<Node.Neighbour> neighbours = node.surroundings().all();
    for (int i = 0; i < neighbours.size() && stalls < MOST_STALLS; i++) {
      Frame frame = neighbours.get(i).frame();
      Node other = neighbours.get(i).node();
      if (other.contains(frame.ahead(probeX, probeY), frame.left(probeX, probeY))) {
        double ahead = frame.ahead(x, y);
        y = frame.left(x, y);
        x = ahead;
        double towardsAhead = frame.towardsAhead(towardsX, towardsY);
        towardsY = frame.towardsLeft(towardsX, towardsY);
        towardsX = towardsAhead;
        node = other;
        stalls++;
        return true;
      }
    }
    return false;
  }

  private Node leave(Node exit, Frame face) {
    ray.fly(node, run);
    ray.offset = face.left(x, y);
    ray.slope =
        face.towardsLeft(towardsX, towardsY)
            / Math.max(1e-9, face.towardsAhead(towardsX, towardsY));
    return exit;
  }
}
