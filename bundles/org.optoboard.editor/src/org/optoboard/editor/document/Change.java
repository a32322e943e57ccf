package org.optoboard.editor.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Branch;
import org.optoboard.model.board.Contour;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Part;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

/** What a series of changes has touched, so that only that is checked and shown again. */
public final class Change {
  private final Set<Track> tracks = new LinkedHashSet<>();
  private final Set<Layer> layers = new HashSet<>();
  private boolean areas;
  private boolean ids;
  private boolean global;
  private boolean trackList;

  /** A change of everything. */
  static Change ofAll() {
    Change change = new Change();
    change.global = true;
    return change;
  }

  /** The waveguides and buses that were changed or added. */
  public Set<Track> tracks() {
    return tracks;
  }

  /** Whether nothing changed but the insides of {@link #tracks}. */
  public boolean isWithinTracks() {
    return !global && !areas && !trackList;
  }

  /** Whether something changed that every track may depend on, such as a layer or a material. */
  public boolean isGlobal() {
    return global;
  }

  void note(Notification change) {
    EObject owner = (EObject) change.getNotifier();
    Object feature = change.getFeature();
    Track track = Elements.trackOf(owner);
    if (track != null) {
      tracks.add(track);
      if (track.eContainer() instanceof Layer layer) {
        layers.add(layer);
      }
    } else if (feature.equals(BoardPackage.Literals.LAYER__TRACKS)) {
      trackList = true;
      layers.add((Layer) owner);
      added(change).forEach(element -> tracks.add((Track) element));
    } else if (owner instanceof Contour
        || owner instanceof Vertex
        || owner instanceof Hole
        || feature.equals(BoardPackage.Literals.BOARD__KEEPOUTS)
        || feature.equals(BoardPackage.Literals.BOARD__OUTLINE)) {
      areas = true;
    } else if (!(owner instanceof Part || owner instanceof Branch)) {
      global = true;
    }
    ids |=
        feature.equals(BoardPackage.Literals.NAMED__ID)
            || feature.equals(BoardPackage.Literals.BUS__CHANNELS)
            || added(change).anyMatch(Change::bringsIds);
  }

  /** Refuses a change to a locked layer, and one that leaves the board invalid. */
  void check(Board board) throws RefusedException {
    for (Layer layer : layers) {
      if (layer.isLocked()) {
        throw new RefusedException("The layer " + layer.getId() + " is locked.");
      }
    }
    try {
      if (global) {
        BoardValidator.check(board);
        return;
      }
      for (Track track : tracks) {
        if (track.eContainer() != null) {
          BoardValidator.check(track);
        }
      }
      if (areas) {
        BoardValidator.checkAreas(board);
      }
      if (ids) {
        BoardValidator.checkIds(board);
      }
    } catch (InvalidBoardException e) {
      throw new RefusedException(explain(e));
    }
  }

  private static String explain(InvalidBoardException fault) {
    String attribute = fault.attribute();
    Field field = attribute == null ? null : Schema.field(fault.element().eClass(), attribute);
    String value =
        field == null || field.isReference()
            ? ""
            : ", "
                + field.label().toLowerCase(Locale.ROOT)
                + " "
                + Schema.excerpt(String.valueOf(field.text(fault.element())));
    return Elements.name(fault.element()) + value + ": " + fault.reason() + ".";
  }

  private static Stream<EObject> added(Notification change) {
    Object value = change.getNewValue();
    Stream<?> values =
        value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
    return values.filter(EObject.class::isInstance).map(EObject.class::cast);
  }

  private static boolean bringsIds(EObject element) {
    return (element instanceof Named named && named.getId() != null)
        || !element.eContents().isEmpty();
  }
}
