package org.optoboard.editor.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Outline;
import org.optoboard.model.board.Track;

/** Removes elements. Parts after a removed one close up. */
public final class Deletion {
  private Deletion() {}

  /** Removes the elements, and any track that is left without parts. */
  public static void delete(Collection<? extends Element> elements) throws RefusedException {
    List<Track> tracks = Elements.tracksOf(elements);
    for (Element element : elements) {
      if (element instanceof Layer layer && layer.isLocked()) {
        throw new RefusedException("The layer " + layer.getId() + " is locked.");
      }
      if (element instanceof Outline outline) {
        outline.getVertices().clear();
      } else if (!(element instanceof Board)) {
        remove(element);
      }
    }
    tracks.stream().filter(track -> track.getParts().isEmpty()).forEach(EcoreUtil::remove);
    for (Element element : elements) {
      if (element instanceof Outline outline && outline.eContents().isEmpty()) {
        EcoreUtil.remove(outline);
      }
    }
  }

  private static void remove(Element element) {
    EObject owner = element.eContainer();
    EcoreUtil.remove(element);
    if (owner instanceof Outline outline && outline.eContents().isEmpty()) {
      EcoreUtil.remove(outline);
    }
  }
}
