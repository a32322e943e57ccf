package org.optoboard.editor.panels;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Stacking;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;

/** Edits the layers and materials. The canvas follows at once; OK makes it all one undo step. */
public final class StackDialog extends TitleAreaDialog {
  private static final String TITLE = "Layers and Materials";

  private final Desk desk;
  private final List<ElementTable<?>> tables = new ArrayList<>();

  public StackDialog(Shell parent, Desk desk) {
    super(parent);
    this.desk = desk;
    setHelpAvailable(false);
  }

  @Override
  public int open() {
    desk.document().discard();
    int result = super.open();
    if (result == OK) {
      desk.commit(TITLE);
    } else {
      desk.document().discard();
    }
    return result;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(TITLE);
    setTitle(TITLE);
    setMessage(
        "Click a value to change it. Walls and measured crossings are among the properties of a layer.");
    Board board = desk.board();
    tables.add(
        new ElementTable<>(
            group(area, "Layers (the first is the lowest)"),
            board,
            board.getLayers(),
            BoardPackage.Literals.LAYER,
            () -> Stacking.addLayer(board),
            this::amend));
    tables.add(
        new ElementTable<>(
            group(area, "Materials"),
            board,
            board.getMaterials(),
            BoardPackage.Literals.MATERIAL,
            () -> Stacking.addMaterial(board),
            this::amend));
    return area;
  }

  private void amend(Edit edit) {
    try {
      desk.document().amend(edit);
      setErrorMessage(null);
    } catch (RefusedException e) {
      setErrorMessage(e.getMessage());
    }
    tables.forEach(ElementTable::refresh);
  }

  private static Composite group(Composite parent, String title) {
    Composite group = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 8).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(group);
    Label label = new Label(group, SWT.NONE);
    label.setText(title);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
    return group;
  }
}
