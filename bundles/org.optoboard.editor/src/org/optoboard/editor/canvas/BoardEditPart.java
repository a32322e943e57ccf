package org.optoboard.editor.canvas;

import java.util.function.Consumer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.optoboard.editor.document.Change;

/**
 * Keeps the figure in step with the board. It is the only edit part: one for each of a hundred
 * thousand segments would make opening and painting slow, and Draw2d's whole-number coordinates do
 * not span nanometres to metres.
 */
@SuppressWarnings("unchecked") // GEF's raw getAdapter
final class BoardEditPart extends AbstractGraphicalEditPart {
  private final Desk desk;
  private final Consumer<Change> onChange = this::follow;
  private final ISelectionChangedListener onSelection = event -> getFigure().repaint();

  BoardEditPart(Desk desk) {
    this.desk = desk;
    setModel(desk.document());
  }

  @Override
  public void activate() {
    super.activate();
    desk.document().addListener(onChange);
    desk.selection().addSelectionChangedListener(onSelection);
  }

  @Override
  public void deactivate() {
    desk.selection().removeSelectionChangedListener(onSelection);
    desk.document().removeListener(onChange);
    super.deactivate();
  }

  @Override
  protected IFigure createFigure() {
    return desk.figure();
  }

  @Override
  protected void createEditPolicies() {
    // The tools make their edits on the model directly; there are no requests to answer.
  }

  private void follow(Change change) {
    refreshVisuals();
  }

  @Override
  protected void refreshVisuals() {
    desk.figure().boardChanged();
  }
}
