package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Waypoints.Node;
import org.optoboard.editor.scene.PlacedTrack;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Straight;

/**
 * Consecutive straights and arcs, seen as way points. However it is reshaped, it stays tangent and
 * its two ends keep their place and heading, so nothing before or after it moves.
 */
public final class Run {
  /** An arc that turns further has no useful corner, and is split. */
  private static final double WIDEST = Math.toRadians(170);

  /** The middle of an arc that turns less lies too near its corner to be a handle. */
  private static final double SHALLOW = Math.toRadians(80);

  private static final double JOG = Math.PI / 4;

  private final Chain chain;
  private final List<Part> parts;
  private final List<Node> nodes = new ArrayList<>();
  private final Pose start;
  private final Pose end;

  private Run(List<Part> parts, Pose start) {
    this.parts = List.copyOf(parts);
    this.start = start;
    chain = (Chain) parts.get(0).eContainer();
    nodes.add(new Node(start.point(), 0));
    Pose pose = start;
    List<Straight> approach = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Straight straight) {
        approach.add(straight);
        pose = pose.moved(straight.getLength().mm(), 0);
      } else {
        pose = addCorners((Arc) part, pose, List.copyOf(approach));
        approach.clear();
      }
    }
    nodes.add(new Node(pose.point(), 0, null, approach));
    end = pose;
  }

  /** All runs of a track, but for those in the feed of a combiner. */
  public static List<Run> all(PlacedTrack track) {
    List<Run> runs = new ArrayList<>();
    List<Part> members = new ArrayList<>();
    for (Part part : Placement.parts(track.track())) {
      boolean member =
          (part instanceof Straight || part instanceof Arc) && track.stretch(part).isPresent();
      if (!members.isEmpty()
          && !(member && part.eContainer().equals(members.get(0).eContainer()))) {
        runs.add(new Run(members, track.stretch(members.get(0)).orElseThrow().start()));
        members.clear();
      }
      if (member) {
        members.add(part);
      }
    }
    if (!members.isEmpty()) {
      runs.add(new Run(members, track.stretch(members.get(0)).orElseThrow().start()));
    }
    return runs;
  }

  /** The run that a part belongs to. */
  public static Optional<Run> around(PlacedTrack track, Part part) {
    return all(track).stream().filter(run -> run.parts.contains(part)).findFirst();
  }

  /** The number of corners; they are counted from 1. */
  public int corners() {
    return nodes.size() - 2;
  }

  /** Where the tangents of a bend meet. */
  public Point corner(int index) {
    return nodes.get(index).point();
  }

  /**
   * Where the radius of a corner is held: the middle of its arc or, if that is shallow, its start.
   */
  public Point grip(int index) {
    return gripLine(index).point(nodes.get(index).radius() * gripPerRadius(index), 0);
  }

  /** The corner that an arc rounds, or the way point that a straight leads to. */
  public int indexOf(Part part) {
    return IntStream.range(1, nodes.size())
        .filter(i -> part.equals(nodes.get(i).arc()) || nodes.get(i).approach().contains(part))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Moves a corner. One next to an end slides along that end's line; a lone corner gets a bend
   * towards each end whose line it leaves.
   */
  public void moveCorner(int index, Point target) throws RefusedException {
    List<Node> moved = new ArrayList<>(nodes);
    Point point = target;
    if (corners() > 1 && (index == 1 || index == corners())) {
      Pose rail = index == 1 ? start : end;
      point = rail.point(rail.local(target).x(), 0);
    }
    moved.set(index, nodes.get(index).at(point));
    if (corners() == 1) {
      double radius = nodes.get(1).radius();
      if (Math.abs(end.local(point).y()) > Waypoints.SHORTEST) {
        moved.add(2, new Node(leadCorner(end.turned(Math.PI), point, radius), radius));
      }
      if (Math.abs(start.local(point).y()) > Waypoints.SHORTEST) {
        moved.add(1, new Node(leadCorner(start, point, radius), radius));
      }
    }
    reshape(moved);
  }

  /** Gives a corner the radius, a multiple of a step, whose grip lies nearest to a point. */
  public void pullArc(int index, Point target, double step) throws RefusedException {
    double radius = gripLine(index).local(target).x() / gripPerRadius(index);
    Node node = nodes.get(index);
    List<Node> changed = new ArrayList<>(nodes);
    changed.set(
        index,
        new Node(
            node.point(),
            Math.max(1, Math.rint(radius / step)) * step,
            node.arc(),
            node.approach()));
    reshape(changed);
  }

  /**
   * Shifts the straight that leads to a way point until it passes through a point. Its neighbours
   * keep their direction; at an end it gets a jog of at most 45°.
   *
   * @param radius for the bends of a jog
   */
  public void shiftStraight(int index, Point target, double radius) throws RefusedException {
    Pose leg = line().leg(index - 1);
    double offset = leg.local(target).y();
    if (Math.abs(offset) < Waypoints.SHORTEST) {
      return;
    }
    Pose shifted = leg.moved(0, offset);
    List<Node> moved = new ArrayList<>(nodes);
    Node to = nodes.get(index);
    if (index == nodes.size() - 1) {
      List<Point> jog = jog(end.turned(Math.PI), -offset, radius);
      moved.set(index, new Node(to.point(), 0));
      moved.addAll(
          index,
          List.of(new Node(jog.get(1), radius, null, to.approach()), new Node(jog.get(0), radius)));
    } else {
      moved.set(index, to.at(meet(shifted, line().leg(index))));
    }
    if (index == 1) {
      moved.addAll(
          1, jog(start, offset, radius).stream().map(point -> new Node(point, radius)).toList());
    } else {
      moved.set(index - 1, nodes.get(index - 1).at(meet(shifted, line().leg(index - 2))));
    }
    reshape(moved);
  }

  private Pose addCorners(Arc arc, Pose from, List<Straight> approach) {
    double radius = arc.getRadius().mm();
    int count = (int) Math.ceil(Math.abs(arc.getAngle().radians()) / WIDEST);
    double turn = arc.getAngle().radians() / count;
    double tangent = Waypoints.tangent(radius, turn);
    Pose pose = from;
    for (int i = 0; i < count; i++) {
      Pose corner = pose.moved(tangent, 0);
      nodes.add(
          i == 0
              ? new Node(corner.point(), radius, arc, approach)
              : new Node(corner.point(), radius));
      pose = corner.turned(turn).moved(tangent, 0);
    }
    return pose;
  }

  /** A third of the way to the target if there is room, so that later drags have room too. */
  private static Point leadCorner(Pose from, Point target, double radius) throws RefusedException {
    Point earliest = Waypoints.earliestCorner(from, target, radius);
    Point third = from.point(from.local(target).x() / 3, 0);
    double needed =
        Waypoints.tangent(
            radius, from.local(Waypoints.towards(third, target)).heading() % (2 * Math.PI));
    return from.local(third).x() > Math.abs(needed) + Waypoints.LEAD ? third : earliest;
  }

  private static List<Point> jog(Pose from, double offset, double radius) {
    double angle = Math.min(JOG, Math.acos(Math.max(0, 1 - Math.abs(offset) / (2 * radius))));
    double first = Waypoints.LEAD + Waypoints.tangent(radius, JOG);
    return List.of(
        from.point(first, 0), from.point(first + Math.abs(offset) / Math.tan(angle), offset));
  }

  private static Point meet(Pose a, Pose b) throws RefusedException {
    return Waypoints.intersection(a, b)
        .orElseThrow(() -> new RefusedException("The next straight is parallel to this one."));
  }

  private Waypoints line() {
    return new Waypoints(nodes);
  }

  /** The pose at a corner that looks along the line on which its grip moves. */
  private Pose gripLine(int index) {
    double turn = line().turn(index);
    return line()
        .leg(index)
        .turned(
            Math.abs(turn) < SHALLOW
                ? Math.PI - turn
                : Math.copySign(Math.PI / 2, turn) - turn / 2);
  }

  private double gripPerRadius(int index) {
    double turn = line().turn(index);
    return Math.abs(turn) < SHALLOW ? Waypoints.tangent(1, turn) : 1 / Math.cos(turn / 2) - 1;
  }

  private void reshape(List<Node> changed) throws RefusedException {
    if (start.local(changed.get(1).point()).x() <= 0
        || end.local(changed.get(changed.size() - 2).point()).x() >= 0) {
      throw new RefusedException("A bend cannot move past the end of the guide.");
    }
    List<Part> all = new ArrayList<>(chain.getParts());
    int first = all.indexOf(parts.get(0));
    all.subList(first, first + parts.size()).clear();
    all.addAll(first, new Waypoints(changed).toParts());
    ECollections.setEList(chain.getParts(), all);
  }
}
