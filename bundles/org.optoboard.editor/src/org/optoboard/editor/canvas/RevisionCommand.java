package org.optoboard.editor.canvas;

import org.eclipse.gef.commands.Command;
import org.optoboard.editor.document.BoardDocument;

/** The editor's one GEF command: it stands for edits that have been made and checked already. */
final class RevisionCommand extends Command {
  private final BoardDocument.Revision revision;

  RevisionCommand(String label, BoardDocument.Revision revision) {
    super(label);
    this.revision = revision;
  }

  @Override
  public void undo() {
    revision.toggle();
  }

  @Override
  public void redo() {
    revision.toggle();
  }
}
