package org.optoboard.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Branch;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Detector;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Track;
import org.optoboard.model.board.Vcsel;
import org.optoboard.model.schema.Schema;

/** Questions about elements of the model that all parts of the editor ask. */
public final class Elements {
  private Elements() {}

  /** The waveguide or bus that an element is or belongs to. */
  public static @Nullable Track trackOf(EObject element) {
    EObject owner = element;
    while (owner != null && !(owner instanceof Track)) {
      owner = owner.eContainer();
    }
    return (Track) owner;
  }

  /** The tracks that elements are or belong to, each once. */
  public static List<Track> tracksOf(Collection<? extends Element> elements) {
    return elements.stream()
        .flatMap(element -> Stream.ofNullable(trackOf(element)))
        .distinct()
        .toList();
  }

  /** The layer in which a track starts. */
  public static Layer layerOf(Track track) {
    return (Layer) track.eContainer();
  }

  /** The number of cores of a track. */
  public static int channels(Track track) {
    return track instanceof Bus bus ? bus.getChannels() : 1;
  }

  /** The outline, its openings and the keep-outs. */
  public static List<Element> areas(Board board) {
    List<Element> areas = new ArrayList<>(board.getKeepouts());
    Outline outline = board.getOutline();
    if (outline != null) {
      areas.addAll(outline.getHoles());
      areas.addAll(outline.getCutouts());
      if (!outline.getVertices().isEmpty()) {
        areas.add(outline);
      }
    }
    return areas;
  }

  /** The kind of an element and its id, for the user. */
  public static String name(Element element) {
    if (element instanceof Branch && element.eContainer() != null) {
      return switch (element.eContainmentFeature().getName()) {
        case "left" -> "Left arm";
        case "right" -> "Right arm";
        default -> "Feed";
      };
    }
    String kind =
        element instanceof Contributed part
            ? Contributions.label(part)
            : Schema.label(element.eClass());
    if (element.eContainer() instanceof Bus
        && (element instanceof Vcsel || element instanceof Detector)) {
      kind = element instanceof Vcsel ? "Laser array" : "Photodiode array";
    }
    return element instanceof Named named && named.getId() != null
        ? kind + " " + named.getId()
        : kind;
  }
}
