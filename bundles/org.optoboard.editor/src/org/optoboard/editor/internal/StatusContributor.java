package org.optoboard.editor.internal;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.paint.Camera;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Track;
import org.optoboard.model.schema.Schema;

/** Connects the editor on top to the Edit menu, and puts position and length in the status line. */
public final class StatusContributor extends EditorActionBarContributor {
  private final StatusLineContributionItem position =
      new StatusLineContributionItem("org.optoboard.editor.position", 30);
  private final StatusLineContributionItem length =
      new StatusLineContributionItem("org.optoboard.editor.length", 40);

  @Override
  public void contributeToStatusLine(IStatusLineManager statusLine) {
    position.setText("");
    length.setText("");
    statusLine.add(length);
    statusLine.add(position);
  }

  @Override
  public void setActiveEditor(IEditorPart editor) {
    ((BoardEditor) editor).commands().serveEditMenu(getActionBars());
    position.setText("");
    showLength(editor.getAdapter(Desk.class));
  }

  void showPosition(Point point, Camera camera) {
    String format = "%." + (camera.scale() > 1000 ? 4 : 3) + "f";
    position.setText(
        String.format(Locale.ROOT, "X " + format + "  Y " + format + " mm", point.x(), point.y()));
  }

  void showLength(Desk desk) {
    List<Track> tracks = Elements.tracksOf(desk.selection().on(desk.board()));
    if (tracks.size() == 1) {
      length.setText(
          Schema.excerpt(tracks.get(0).getId())
              + ": "
              + desk.scene().of(tracks.get(0)).lengthText());
    } else {
      length.setText(tracks.isEmpty() ? "" : tracks.size() + " guides selected");
    }
  }
}
