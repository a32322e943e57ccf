package org.optoboard.editor.scene;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.Elements;
import org.optoboard.engine.placement.Placement;
import org.optoboard.engine.placement.Substrates;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;

/** Places the tracks of a board on demand, and again only when they have changed. */
public final class Scene {
  private final Map<Track, PlacedTrack> placed = new HashMap<>();
  private Board board;
  private @Nullable Layout layout;

  public Scene(Board board) {
    this.board = board;
  }

  /** The model. */
  public Board board() {
    return board;
  }

  /** Forgets everything and follows another board. */
  public void reset(Board newBoard) {
    board = newBoard;
    invalidate(List.of(), true);
  }

  /** Notes that the model changed, within some tracks or in a way that affects all. */
  public void invalidate(Collection<Track> tracks, boolean all) {
    layout = null;
    if (all) {
      placed.clear();
    } else {
      tracks.forEach(placed::remove);
    }
  }

  /** The whole board in one layout, as solvers and rules need it. */
  public Layout layout() {
    if (layout == null) {
      layout = Placement.place(board);
    }
    return layout;
  }

  /** One track of the board. */
  public PlacedTrack of(Track track) {
    return placed.computeIfAbsent(track, PlacedTrack::new);
  }

  /** All tracks. */
  public List<PlacedTrack> tracks() {
    return board.getLayers().stream()
        .flatMap(layer -> layer.getTracks().stream())
        .map(this::of)
        .toList();
  }

  /** The tracks whose bounds meet a box. */
  public List<PlacedTrack> tracksIn(Box box) {
    return tracks().stream().filter(track -> Boxes.meet(track.bounds(), box)).toList();
  }

  /** The layer with an id, which placed geometry names. */
  public Layer layer(String id) {
    for (Layer layer : board.getLayers()) {
      if (layer.getId().equals(id)) {
        return layer;
      }
    }
    throw new NoSuchElementException(id);
  }

  /** The box around some elements; empty if none of them has a place. */
  public Optional<Box> bounds(Collection<? extends Element> elements) {
    return elements.stream().flatMap(element -> bounds(element).stream()).reduce(Box::including);
  }

  /** The box around everything on the board. */
  public Optional<Box> bounds() {
    return bounds(
        Stream.concat(board.getLayers().stream(), Elements.areas(board).stream()).toList());
  }

  private Optional<Box> bounds(Element element) {
    Track track = Elements.trackOf(element);
    if (track != null) {
      return Optional.of(
          element instanceof Part part ? of(track).bounds(part) : of(track).bounds());
    }
    if (element instanceof Layer layer) {
      return bounds(layer.getTracks());
    }
    return rim(element, 0.01).stream().map(Box::of).reduce(Box::including);
  }

  /** The edge of a contour or a hole, within a tolerance; empty for other elements. */
  public static List<Point> rim(Element element, double tolerance) {
    if (element instanceof Contour contour) {
      return Substrates.contour(contour).polygon(tolerance);
    }
    return element instanceof Hole hole ? Substrates.contour(hole).polygon(tolerance) : List.of();
  }
}
