package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Arc;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Straight;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Length;

/** A line through way points whose corners are rounded by tangent arcs. */
final class Waypoints {
  /** Straights shorter than this, in mm, are left out; it is the least that a file allows. */
  static final double SHORTEST = 1e-6;

  /** Smaller turns, in rad, count as going straight on. */
  static final double STRAIGHT_ON = 1e-9;

  /** The straight that is kept next to an end when a bend has to be added there, in mm. */
  static final double LEAD = 0.5;

  private static final double SHARPEST = Math.toRadians(179);

  /**
   * A way point, with the parts that it was read from so that they can be kept.
   *
   * @param radius of the bend; unused at the two ends
   * @param approach the straights on the way to this point
   */
  record Node(Point point, double radius, @Nullable Arc arc, List<Straight> approach) {
    Node(Point point, double radius) {
      this(point, radius, null, List.of());
    }

    Node at(Point newPoint) {
      return new Node(newPoint, radius, arc, approach);
    }
  }

  private final List<Node> nodes;

  Waypoints(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
  }

  /** A line through points with one radius at all corners. */
  static Waypoints through(List<Point> points, double radius) {
    return new Waypoints(points.stream().map(point -> new Node(point, radius)).toList());
  }

  /** The pose at one point that looks at another. */
  static Pose towards(Point from, Point to) {
    return new Pose(from.x(), from.y(), Math.atan2(to.y() - from.y(), to.x() - from.x()));
  }

  /** Where the lines of two poses meet; empty if they are parallel. */
  static Optional<Point> intersection(Pose a, Pose b) {
    Pose local = a.local(b);
    double sin = Math.sin(local.heading());
    return Math.abs(sin) < 1e-7
        ? Optional.empty()
        : Optional.of(a.point(local.x() - local.y() * Math.cos(local.heading()) / sin, 0));
  }

  /** The distance from a corner to where its arc begins. */
  static double tangent(double radius, double turn) {
    return radius * Math.tan(Math.abs(turn) / 2);
  }

  /** The corner at which a guide leaving a pose turns towards a target as early as it can. */
  static Point earliestCorner(Pose start, Point target, double radius) throws RefusedException {
    Pose bend = start.moved(LEAD, 0);
    Point local = bend.local(target);
    double ahead = local.x();
    double beyondCentre = Math.abs(local.y()) - radius;
    double distance = Math.hypot(ahead, beyondCentre);
    double turn = Math.atan2(beyondCentre, ahead) + Math.asin(Math.min(1, radius / distance));
    if (distance < radius || turn < -STRAIGHT_ON || turn > SHARPEST) {
      throw tooTight(radius);
    }
    return bend.point(tangent(radius, turn), 0);
  }

  static RefusedException tooTight(double radius) {
    return new RefusedException(
        "There is no room for a bend of radius " + Length.ofMm(radius).rounded(3) + ".");
  }

  /** The signed turn at a node; zero at the ends. */
  double turn(int index) {
    if (index == 0 || index == nodes.size() - 1) {
      return 0;
    }
    return Math.IEEEremainder(leg(index).heading() - leg(index - 1).heading(), 2 * Math.PI);
  }

  /** The pose at a node that looks at the next. */
  Pose leg(int index) {
    return towards(nodes.get(index).point(), nodes.get(index + 1).point());
  }

  /** Refuses a line whose arcs do not fit between its points. */
  void checkFit() throws RefusedException {
    for (int i = 1; i < nodes.size(); i++) {
      boolean coincide = nodes.get(i - 1).point().distance(nodes.get(i).point()) < SHORTEST;
      if (coincide || Math.abs(turn(i)) > SHARPEST || straightBefore(i) < -SHORTEST) {
        throw tooTight(nodes.get(turn(i) == 0 ? i - 1 : i).radius());
      }
    }
  }

  /** The straights and arcs. Parts that the nodes came from are adjusted and used again. */
  List<Part> toParts() throws RefusedException {
    checkFit();
    List<Part> parts = new ArrayList<>();
    double length = 0;
    List<Straight> stock = new ArrayList<>();
    for (int i = 1; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      length += straightBefore(i);
      stock.addAll(node.approach());
      boolean bends = Math.abs(turn(i)) > STRAIGHT_ON;
      if (bends || i == nodes.size() - 1) {
        parts.addAll(straights(length, stock));
        length = 0;
        stock.clear();
      }
      if (bends) {
        parts.add(arc(node, turn(i)));
      }
    }
    return parts;
  }

  private double straightBefore(int index) {
    Node from = nodes.get(index - 1);
    Node to = nodes.get(index);
    return from.point().distance(to.point())
        - tangent(from.radius(), turn(index - 1))
        - tangent(to.radius(), turn(index));
  }

  private static List<Straight> straights(double length, List<Straight> stock) {
    if (length < SHORTEST) {
      return List.of();
    }
    if (stock.isEmpty()) {
      return List.of(Parts.straight(length));
    }
    double stretch =
        length / stock.stream().mapToDouble(straight -> straight.getLength().mm()).sum();
    stock.forEach(
        straight ->
            straight.setLength(straight.getLength().withMm(straight.getLength().mm() * stretch)));
    return stock;
  }

  private static Arc arc(Node node, double turn) {
    Arc arc = node.arc() == null ? (Arc) Schema.create(BoardPackage.Literals.ARC) : node.arc();
    arc.setRadius(arc.getRadius().withMm(node.radius()));
    arc.setAngle(arc.getAngle().withRadians(turn));
    return arc;
  }
}
