package org.optoboard.layout.route;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Pose;

/**
 * A best-first search over poses (hybrid A*). It steps ahead, left or right, keeps one pose for
 * each square and heading, and from every pose tries to finish along Dubins's ways.
 */
final class Search {
  /** Above 1, the search prefers poses near the goal; the shortening afterwards makes up for it. */
  private static final double GREED = 1.3;

  /** So many more poses are tried for a better route after the first has been found. */
  private static final int PATIENCE = 1500;

  private final Terrain terrain;
  private final Pose goal;
  private final double radius;
  private final double turn;
  private final double step;
  private final Box bounds;
  private final PriorityQueue<State> open =
      new PriorityQueue<>(Comparator.comparingDouble(State::estimate));
  private final Set<Square> visited = new HashSet<>();
  private @Nullable List<Leg> best;
  private double bestCost = Double.POSITIVE_INFINITY;

  private record Square(long x, long y, long heading) {}

  private record State(
      Pose pose, double cost, double estimate, @Nullable State parent, @Nullable Leg leg) {
    double curvature() {
      return leg == null ? 0 : leg.shape().curvature();
    }
  }

  /**
   * Prepares a search.
   *
   * @param headings the number of directions; an arc steps from one to the next
   * @param step the length of a straight step
   */
  Search(Terrain terrain, Pose goal, double radius, int headings, double step, Box bounds) {
    this.terrain = terrain;
    this.goal = goal;
    this.radius = radius;
    this.step = step;
    this.bounds = bounds;
    turn = 2 * Math.PI / headings;
  }

  /** The best route among so many poses, as the steps that were taken; null if there is none. */
  @Nullable List<Leg> from(Pose start, int poses, Progress progress) {
    open.add(new State(start, 0, 0, null, null));
    int limit = poses;
    while (!open.isEmpty() && visited.size() < limit) {
      progress.check();
      State state = open.remove();
      if (state.estimate() < GREED * bestCost && visited.add(square(state.pose(), start))) {
        finish(state);
        expand(state, Leg.straight(state.pose(), step));
        expand(state, Leg.arc(state.pose(), radius, turn));
        expand(state, Leg.arc(state.pose(), radius, -turn));
        limit = best == null ? limit : Math.min(limit, visited.size() + PATIENCE);
        progress.report((double) visited.size() / limit);
      }
    }
    return best;
  }

  private Square square(Pose pose, Pose start) {
    Pose local = start.local(pose);
    long headings = Math.round(2 * Math.PI / turn);
    return new Square(
        Math.round(1.5 * local.x() / step),
        Math.round(1.5 * local.y() / step),
        Math.floorMod(Math.round(local.heading() / turn), headings));
  }

  private void expand(State state, Leg leg) {
    Pose end = leg.end();
    if (bounds.including(end.point()).equals(bounds)) {
      double cost = state.cost() + terrain.cost(List.of(leg), state.curvature());
      if (cost < bestCost) {
        double rest =
            Dubins.between(end, goal, radius).stream()
                .mapToDouble(way -> Terrain.leastCost(way, leg.shape().curvature()))
                .min()
                .orElseThrow();
        open.add(new State(end, cost, cost + GREED * rest, state, leg));
      }
    }
  }

  private void finish(State state) {
    List<List<Leg>> ways = Dubins.between(state.pose(), goal, radius);
    ways.sort(Comparator.comparingDouble(way -> Terrain.leastCost(way, state.curvature())));
    for (List<Leg> way : ways.subList(0, state.leg() == null ? ways.size() : 2)) {
      if (state.cost() + Terrain.leastCost(way, state.curvature()) >= bestCost) {
        return;
      }
      double cost = state.cost() + terrain.cost(way, state.curvature());
      if (cost < bestCost) {
        Deque<Leg> route = new ArrayDeque<>(way);
        for (State at = state; at != null && at.leg() != null; at = at.parent()) {
          route.addFirst(at.leg());
        }
        if (terrain.clearOfItself(List.copyOf(route))) {
          best = List.copyOf(route);
          bestCost = cost;
        }
      }
    }
  }
}
