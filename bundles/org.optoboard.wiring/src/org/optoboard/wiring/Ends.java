package org.optoboard.wiring;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.optoboard.api.InputException;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Port;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Source;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Track;

/**
 * The two open ends of a pair, in a model.
 *
 * @param tail the list of parts of {@code first} that the route continues
 */
record Ends(Track first, Chain tail, Track second) {
  /** Widths and pitches that differ by less, a nanometre, are the same. */
  private static final double SAME = 1e-6;

  static Ends find(Board board, Pair pair) throws InputException {
    Named from = named(board, pair.from());
    Track first = enclosing(from, Track.class);
    Track second = enclosing(named(board, pair.to()), Track.class);
    addOmittedArms(first);
    List<Chain> open = new ArrayList<>(openChains(enclosing(from, Chain.class)));
    open.retainAll(openChains(first));
    if (open.isEmpty()) {
      throw new InputException(pair.from() + " has no open end to route from");
    }
    if (!startsOpen(second)) {
      throw new InputException(pair.to() + " has no open start to route to: it has a source");
    }
    if (first.equals(second)) {
      throw new InputException(first.getId() + " cannot be routed into itself");
    }
    return new Ends(first, open.get(0), second);
  }

  /** A file may leave out an arm that has no parts; a route needs it as a place for its own. */
  private static void addOmittedArms(Chain chain) {
    for (Part part : chain.getParts()) {
      if (part instanceof Splitter splitter) {
        if (splitter.getLeft() == null) {
          splitter.setLeft(BoardFactory.eINSTANCE.createBranch());
        }
        if (splitter.getRight() == null) {
          splitter.setRight(BoardFactory.eINSTANCE.createBranch());
        }
        addOmittedArms(splitter.getLeft());
        addOmittedArms(splitter.getRight());
      }
    }
  }

  private static Named named(Board board, String id) throws InputException {
    for (Iterator<EObject> all = board.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Named named
          && (named instanceof Track || named instanceof Part)
          && id.equals(named.getId())) {
        return named;
      }
    }
    throw new InputException("there is no waveguide, bus or part \"" + id + "\"");
  }

  private static <T> T enclosing(EObject element, Class<T> type) {
    return type.isInstance(element) ? type.cast(element) : enclosing(element.eContainer(), type);
  }

  /** The lists of parts that end open, from the left. */
  private static List<Chain> openChains(Chain chain) {
    List<Part> parts = chain.getParts();
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (last instanceof Splitter splitter) {
      return Stream.of(splitter.getLeft(), splitter.getRight())
          .flatMap(arm -> openChains(arm).stream())
          .toList();
    }
    return last instanceof Detector ? List.of() : List.of(chain);
  }

  static boolean endsOpen(Track track) {
    return Placement.place(track).ports().stream().anyMatch(port -> !port.input());
  }

  static boolean startsOpen(Track track) {
    return track.getParts().isEmpty() || !(track.getParts().get(0) instanceof Source);
  }

  /** The ports of the open end, one for each channel from the left. */
  List<Port> outputs() {
    List<Port> ports = Placement.place(first).ports().stream().filter(p -> !p.input()).toList();
    List<Chain> open = openChains(first);
    int arm = open.indexOf(tail);
    return IntStream.range(0, ports.size() / open.size())
        .mapToObj(channel -> ports.get(channel * open.size() + arm))
        .toList();
  }

  /** The middle of the open end, heading out of it. */
  Pose from() {
    List<Port> outputs = outputs();
    return outputs.get(0).site().pose().moved(0, -span(outputs) / 2);
  }

  /** The middle of the open start, heading into it. */
  Pose to() {
    return Placement.start(second);
  }

  static double span(List<Port> ports) {
    Point leftmost = ports.get(0).site().pose().point();
    return leftmost.distance(ports.get(ports.size() - 1).site().pose().point());
  }

  /** Throws unless one guide can continue the other without a step. */
  void requireMatch() throws InputException {
    List<Port> outputs = outputs();
    int channels = second instanceof Bus bus ? bus.getChannels() : 1;
    double span = second instanceof Bus bus ? (channels - 1) * bus.getPitch().mm() : 0;
    String layer = ((Named) second.eContainer()).getId();
    Port port = outputs.get(0);
    require(outputs.size() == channels, "have different numbers of channels");
    require(port.site().layer().id().equals(layer), "lie in different layers; add a via");
    require(Math.abs(span(outputs) - span) < SAME, "have different pitches; add a fan-out");
    require(
        Math.abs(port.width() - second.getWidth().mm()) < SAME,
        "have different widths; add a taper");
  }

  private void require(boolean holds, String otherwise) throws InputException {
    if (!holds) {
      throw new InputException(
          "the ends of " + first.getId() + " and " + second.getId() + " " + otherwise);
    }
  }
}
