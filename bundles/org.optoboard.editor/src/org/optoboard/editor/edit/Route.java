package org.optoboard.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.scene.OpenEnd;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Track;
import org.optoboard.model.units.Length;

/** A waveguide or a bus that is being drawn through way points. Immutable. */
public final class Route {
  private static final double EIGHTH = Math.PI / 4;

  private final Layer layer;
  private final @Nullable OpenEnd from;
  private final boolean bus;
  private final double radius;
  private final List<Point> points;
  private final @Nullable OpenEnd to;

  private Route(
      Layer layer,
      @Nullable OpenEnd from,
      boolean bus,
      double radius,
      List<Point> points,
      @Nullable OpenEnd to) {
    this.layer = layer;
    this.from = from;
    this.bus = bus;
    this.radius = radius;
    this.points = List.copyOf(points);
    this.to = to;
  }

  /** Starts a new waveguide or bus. */
  public static Route from(Point start, Layer layer, boolean bus) {
    return new Route(
        layer,
        null,
        bus,
        Parts.bendRadius(layer, bus ? Parts.NEW_BUS_HALF_SPAN : 0),
        List.of(start),
        null);
  }

  /** Continues a track from an open output, which lies in the given layer. */
  public static Route from(OpenEnd end, Layer layer) {
    return new Route(
        layer,
        end,
        end.track() instanceof Bus,
        Parts.bendRadius(layer, end.halfSpan()),
        List.of(end.pose().point()),
        null);
  }

  /** The way points so far, the start included. */
  public List<Point> points() {
    return points;
  }

  /** The latest way point. */
  public Point last() {
    return points.get(points.size() - 1);
  }

  /** Whether it has arrived at an open input. */
  public boolean isComplete() {
    return to != null;
  }

  /** Whether it may end at an open end: an input in its layer, of another track. */
  public boolean canJoin(OpenEnd end) {
    return end.isInput()
        && end.layer().equals(layer.getId())
        && (from == null || !from.track().equals(end.track()));
  }

  /** Goes on to a point at any angle. */
  public Route toPoint(Point target) throws RefusedException {
    if (from != null && points.size() == 1 && !isAhead(from.pose(), target)) {
      return with(null, points, Waypoints.earliestCorner(from.pose(), target, radius), target);
    }
    return with(null, points, target);
  }

  /** Goes on at a multiple of 45°, as near to a point as that allows, in whole steps of a grid. */
  public Route towards(Point target, double grid) throws RefusedException {
    boolean leavingPort = from != null && points.size() == 1;
    double base = from == null ? 0 : from.pose().heading();
    double heading =
        base + Math.rint((Waypoints.towards(last(), target).heading() - base) / EIGHTH) * EIGHTH;
    double turn = Math.IEEEremainder(heading - base, 2 * Math.PI);
    if (leavingPort && Math.abs(turn) > Waypoints.STRAIGHT_ON) {
      if (Math.abs(turn) > 3.5 * EIGHTH) {
        throw new RefusedException("A guide leaves a port in the port's direction.");
      }
      Point corner =
          new Pose(last().x(), last().y(), base).point(Waypoints.tangent(radius, turn), 0);
      return with(null, points, corner, along(corner, heading, target, grid));
    }
    return with(null, points, along(last(), heading, target, grid));
  }

  /** Goes on to an open input, with the fewest bends that fit. */
  public Route join(OpenEnd input) throws RefusedException {
    Pose back = input.pose().turned(Math.PI);
    Point goal = back.point();
    boolean leavingPort = from != null && points.size() == 1;
    List<Attempt> attempts = new ArrayList<>();
    attempts.add(() -> with(input, points, goal));
    if (points.size() > 1 || leavingPort) {
      // Carry on along the present leg until it meets the input's line.
      Pose leg =
          from != null && leavingPort
              ? from.pose()
              : Waypoints.towards(points.get(points.size() - 2), last());
      Waypoints.intersection(leg, back)
          .filter(
              corner ->
                  isAhead(leg, corner)
                      && (leavingPort
                          || leg.local(corner).x() >= leg.local(last()).x() - Waypoints.SHORTEST))
          .ifPresent(corner -> attempts.add(() -> with(input, points, corner, goal)));
    }
    attempts.add(
        () ->
            from != null && leavingPort
                ? betweenPorts(from.pose(), input)
                : with(input, points, Waypoints.earliestCorner(back, last(), radius), goal));
    for (Attempt attempt : attempts) {
      Route route = attempt.orNull();
      if (route != null && route.meetsItsPorts(back)) {
        return route;
      }
    }
    throw new RefusedException(
        "Bends of radius "
            + Length.ofMm(radius).rounded(3)
            + " cannot reach that port from here. Add a way point further out.");
  }

  /** Adds the route to the board, merging it with a track that it joins, and returns its track. */
  public Track draw() throws RefusedException {
    Waypoints line = Waypoints.through(points, radius);
    Track track = from != null ? from.track() : Parts.newTrack(layer, line.leg(0), bus);
    Chain chain = from != null ? from.chain() : track;
    if (to != null && from == null) {
      adopt(track, to);
    }
    chain.getParts().addAll(line.toParts());
    if (to != null) {
      merge(track, chain, to);
    }
    return track;
  }

  private static void adopt(Track track, OpenEnd input) {
    track.setWidth(input.track().getWidth());
    if (track instanceof Bus ours && input.track() instanceof Bus theirs) {
      ours.setChannels(theirs.getChannels());
      ours.setPitch(theirs.getPitch());
    }
  }

  private void merge(Track track, Chain chain, OpenEnd input) throws RefusedException {
    if (Elements.channels(track) != Elements.channels(input.track())) {
      throw new RefusedException(
          "The number of channels differs: "
              + Elements.channels(track)
              + " here, "
              + Elements.channels(input.track())
              + " there.");
    }
    if (from != null && Math.abs(from.pitch() - input.pitch()) > Waypoints.SHORTEST) {
      throw new RefusedException("The pitches differ. Add a fan-out first.");
    }
    if (from != null && Math.abs(from.width() - input.width()) > Waypoints.SHORTEST) {
      throw new RefusedException("The widths differ. Add a taper first.");
    }
    chain.getParts().addAll(List.copyOf(input.track().getParts()));
    EcoreUtil.remove(input.track());
  }

  /** Each corner aims at the other, until both have settled on the common tangent. */
  private Route betweenPorts(Pose start, OpenEnd input) throws RefusedException {
    Pose back = input.pose().turned(Math.PI);
    Point first = start.point();
    Point second = back.point();
    for (int i = 0; i < 50; i++) {
      first = Waypoints.earliestCorner(start, second, radius);
      second = Waypoints.earliestCorner(back, first, radius);
    }
    return with(input, points, first, second, back.point());
  }

  private boolean meetsItsPorts(Pose back) {
    return isAhead(back, points.get(points.size() - 2))
        && (from == null || isAhead(from.pose(), points.get(1)));
  }

  private static boolean isAhead(Pose pose, Point point) {
    Point local = pose.local(point);
    return local.x() > 0 && Math.abs(local.y()) < Waypoints.SHORTEST;
  }

  private static Point along(Point start, double heading, Point target, double grid) {
    Pose ray = new Pose(start.x(), start.y(), heading);
    double step = grid / Math.max(Math.abs(Math.cos(heading)), Math.abs(Math.sin(heading)));
    double distance = ray.local(target).x();
    return ray.point(grid > 0 ? Math.rint(distance / step) * step : distance, 0);
  }

  private Route with(@Nullable OpenEnd input, List<Point> before, Point... more)
      throws RefusedException {
    List<Point> all = Stream.concat(before.stream(), Stream.of(more)).toList();
    Waypoints.through(all, radius).checkFit();
    return new Route(layer, from, bus, radius, all, input);
  }

  /** One way of reaching an input. */
  private interface Attempt {
    Route make() throws RefusedException;

    default @Nullable Route orNull() {
      try {
        return make();
      } catch (RefusedException e) {
        return null;
      }
    }
  }
}
