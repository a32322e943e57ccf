package org.optoboard.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Port;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.layout.route.Net;
import org.optoboard.layout.route.Router;
import org.optoboard.model.board.Board;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.units.Length;

/** Routes pairs of open ends, one after another, each around those before it. */
public final class Wiring {
  /** The radius of bends in a layer that has none for routing, unless the rules ask for more. */
  private static final double USUAL_RADIUS = 10;

  private Wiring() {}

  /**
   * Routes all pairs, and changes the board as it goes: if this fails, discard the board.
   *
   * @param radius of the tightest channel's bends; by default the layer's routing radius
   * @throws NoRouteException if a pair cannot be joined within the board's rules
   * @throws InputException if a pair does not name two ends that suit each other
   */
  public static List<Connection> connect(
      Board board, List<Pair> pairs, OptionalDouble radius, Progress progress)
      throws InputException {
    List<Connection> made = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      Ends ends = Ends.find(board, pair);
      ends.requireMatch();
      Net net = net(board, ends, radius, pairs.subList(i + 1, pairs.size()));
      Progress step = progress.step((double) i / pairs.size(), (i + 1.0) / pairs.size());
      try {
        List<Shape> route = Router.route(Placement.place(board), net, step);
        made.add(new Connection(pair, ends.first().getId(), route));
        made.get(i).applyTo(board);
        BoardValidator.check(ends.first());
      } catch (InputException | InvalidBoardException e) {
        throw new NoRouteException(pair, e.getMessage());
      }
    }
    return made;
  }

  private static Net net(Board board, Ends ends, OptionalDouble radius, List<Pair> later)
      throws InputException {
    List<Pose> reserved = new ArrayList<>();
    for (Pair pair : later) {
      Ends other = Ends.find(board, pair);
      // Two pairs that name the same splitter tree get different arms only as they are routed.
      if (other.second().eContainer().equals(ends.second().eContainer())) {
        if (!other.tail().equals(ends.tail())) {
          reserved.add(other.from());
        }
        reserved.add(other.to().turned(Math.PI));
      }
    }
    List<Port> outputs = ends.outputs();
    Length ofLayer = ((org.optoboard.model.board.Layer) ends.second().eContainer()).getBendRadius();
    return new Net(
        outputs.get(0).site().layer(),
        ends.from(),
        ends.to(),
        outputs.get(0).width(),
        Ends.span(outputs),
        radius.orElse(ofLayer == null ? USUAL_RADIUS : ofLayer.mm()),
        reserved);
  }
}
