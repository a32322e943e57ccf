package org.optoboard.imports.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;

/** Joins strokes end to end, in whatever order and direction they were drawn. */
final class Joiner {
  /** Ends that are this near count as one point, in millimetres. */
  static final double TOLERANCE = 0.01;

  /** A place where ends meet. */
  private static final class Joint {
    final Point point;
    final Set<Link> links = new LinkedHashSet<>();

    Joint(Point point) {
      this.point = point;
    }
  }

  private record Link(int number, Joint from, Joint to) {
    Joint other(Joint joint) {
      return joint.equals(from) ? to : from;
    }
  }

  private record Cell(long column, long row) {}

  private final List<Stroke> closed = new ArrayList<>();
  private final List<Stroke> open = new ArrayList<>();
  private final List<Stroke> strokes;
  private final Map<Cell, List<Joint>> grid = new HashMap<>();
  private final Set<Link> links = new LinkedHashSet<>();

  /** Joins all strokes; a stroke that is drawn twice counts once. */
  Joiner(List<Stroke> strokes, Drawing drawing) throws InputException {
    this.strokes = strokes;
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      Link link = new Link(i, joint(stroke.start()), joint(stroke.end()));
      if (!seen.add(key(stroke)) || seen.contains(key(stroke.reversed()))) {
        drawing.skip("line drawn twice or without length", 1);
      } else if (!link.from().equals(link.to())) {
        connect(link);
      } else if (stroke.size() > TOLERANCE) {
        closed.add(stroke);
      }
    }
    List<Link> loose = prune();
    for (Link link : List.copyOf(links)) {
      if (link.from().links.size() > 2 || link.to().links.size() > 2) {
        Point fork = link.from().links.size() > 2 ? link.from().point : link.to().point;
        throw drawing.fault(
            strokes.get(link.number()).line(),
            "more than two lines meet at " + Drawing.at(fork) + ", so the contour is ambiguous");
      }
    }
    walkAll(closed);
    loose.forEach(this::connect);
    walkAll(open);
  }

  /** The chains that end where they start. */
  List<Stroke> closed() {
    return closed;
  }

  /** The other chains, each in the direction of its earliest stroke. */
  List<Stroke> open() {
    return open;
  }

  private static List<Object> key(Stroke stroke) {
    return stroke.vertices().stream()
        .<Object>map(
            vertex ->
                List.of(
                    Math.round(vertex.point().x() * 1e4),
                    Math.round(vertex.point().y() * 1e4),
                    Math.round(vertex.sweep() * 1e4)))
        .toList();
  }

  private Joint joint(Point point) {
    long column = (long) Math.floor(point.x() / TOLERANCE);
    long row = (long) Math.floor(point.y() / TOLERANCE);
    for (int i = 0; i < 9; i++) {
      for (Joint joint :
          grid.getOrDefault(new Cell(column + i % 3 - 1, row + i / 3 - 1), List.of())) {
        if (joint.point.distance(point) <= TOLERANCE) {
          return joint;
        }
      }
    }
    Joint joint = new Joint(point);
    grid.computeIfAbsent(new Cell(column, row), cell -> new ArrayList<>()).add(joint);
    return joint;
  }

  private void connect(Link link) {
    links.add(link);
    link.from().links.add(link);
    link.to().links.add(link);
  }

  private void disconnect(Link link) {
    links.remove(link);
    link.from().links.remove(link);
    link.to().links.remove(link);
  }

  /** Takes out every link that leads to a dead end, which leaves the loops. */
  private List<Link> prune() {
    List<Link> loose = new ArrayList<>();
    Deque<Joint> queue =
        links.stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!queue.isEmpty()) {
      Joint joint = queue.remove();
      if (joint.links.size() == 1) {
        Link link = joint.links.iterator().next();
        disconnect(link);
        loose.add(link);
        queue.add(link.other(joint));
      }
    }
    loose.sort(Comparator.comparingInt(Link::number));
    return loose;
  }

  private void walkAll(List<Stroke> chains) {
    while (!links.isEmpty()) {
      Link first = links.iterator().next();
      disconnect(first);
      Stroke stroke = strokes.get(first.number());
      chains.add(extend(extend(stroke, first.to()).reversed(), first.from()).reversed());
    }
  }

  private Stroke extend(Stroke stroke, Joint end) {
    List<Contour.Vertex> vertices = new ArrayList<>(stroke.vertices());
    for (Joint joint = end; joint.links.size() == 1; ) {
      Link link = joint.links.iterator().next();
      disconnect(link);
      Stroke next = strokes.get(link.number());
      vertices.remove(vertices.size() - 1);
      vertices.addAll((link.from().equals(joint) ? next : next.reversed()).vertices());
      joint = link.other(joint);
    }
    return new Stroke(vertices, stroke.line());
  }
}
