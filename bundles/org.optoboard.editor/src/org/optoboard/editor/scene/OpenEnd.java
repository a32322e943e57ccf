package org.optoboard.editor.scene;

import org.eclipse.emf.ecore.EReference;
import org.optoboard.editor.document.Elements;
import org.optoboard.geometry.Pose;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Splitter;
import org.optoboard.model.board.Track;

/**
 * An end of a track that parts can be added to. For a bus it lies on the centre line.
 *
 * @param owner the chain that ends here, or a splitter whose arm has no parts yet
 * @param pose points the way that light travels
 */
public record OpenEnd(
    Track track, Element owner, Kind kind, Pose pose, String layer, double width, double pitch) {
  /** Which end it is. */
  public enum Kind {
    INPUT,
    OUTPUT,
    LEFT_ARM,
    RIGHT_ARM
  }

  /** Whether the track starts here. */
  public boolean isInput() {
    return kind == Kind.INPUT;
  }

  /** The distance from the centre line to the outermost channel. */
  public double halfSpan() {
    return (Elements.channels(track) - 1) * pitch / 2;
  }

  /** The chain to add to. This is an edit: it creates the branch of a bare arm. */
  public Chain chain() {
    if (!(owner instanceof Splitter splitter)) {
      return (Chain) owner;
    }
    EReference arm =
        kind == Kind.LEFT_ARM
            ? BoardPackage.Literals.SPLITTER__LEFT
            : BoardPackage.Literals.SPLITTER__RIGHT;
    if (!splitter.eIsSet(arm)) {
      splitter.eSet(arm, BoardFactory.eINSTANCE.createBranch());
    }
    return (Chain) splitter.eGet(arm);
  }
}
