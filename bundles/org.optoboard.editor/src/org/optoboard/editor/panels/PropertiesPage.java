package org.optoboard.editor.panels;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Change;
import org.optoboard.model.board.Element;

/** The Properties view's page: the selection's values, or the board's if nothing is selected. */
public final class PropertiesPage extends PropertySheetPage {
  private final Desk desk;
  private final Consumer<IActionBars> undo;
  private final Consumer<Change> onChange = this::follow;
  private final ISelectionChangedListener onSelection = event -> schedule();
  private @Nullable PropertyRows rows;
  private boolean scheduled;

  /** {@code undo} gives the page the editor's undo and redo. */
  public PropertiesPage(Desk desk, Consumer<IActionBars> undo) {
    this.undo = undo;
    this.desk = desk;
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(IPropertySheetEntry a, IPropertySheetEntry b) {
            return rank(a.getCategory(), a.getDisplayName())
                - rank(b.getCategory(), b.getDisplayName());
          }

          @Override
          public int compareCategories(String a, String b) {
            return rank(a, "") - rank(b, "");
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getControl().addListener(SWT.Resize, event -> sizeColumns());
    desk.document().addListener(onChange);
    desk.selection().addSelectionChangedListener(onSelection);
    schedule();
  }

  /** The page follows the editor's selection, whichever part has the focus. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

  /** The standard tool bar offers advanced rows and sorting, of which there are none. */
  @Override
  public void makeContributions(
      IMenuManager menu, IToolBarManager toolBar, IStatusLineManager statusLine) {
    super.makeContributions(new MenuManager(), new ToolBarManager(), statusLine);
  }

  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    undo.accept(bars);
  }

  @Override
  public void dispose() {
    desk.document().removeListener(onChange);
    desk.selection().removeSelectionChangedListener(onSelection);
    super.dispose();
  }

  private void follow(Change change) {
    schedule();
  }

  private int rank(String category, String label) {
    return rows == null ? 0 : rows.rank(category, label);
  }

  /** Waits until a gesture has ended, and until a cell editor that caused the change has closed. */
  private void schedule() {
    if (!scheduled && !desk.document().isPending()) {
      scheduled = true;
      Display.getCurrent().asyncExec(this::show);
    }
  }

  private void show() {
    scheduled = false;
    if (getControl() != null && !getControl().isDisposed()) {
      List<Element> selected = desk.selection().on(desk.board());
      rows = new PropertyRows(desk, selected.isEmpty() ? List.of(desk.board()) : selected);
      super.selectionChanged(null, new StructuredSelection(rows));
      sizeColumns();
    }
  }

  /** The labels get the room that they need, and the values the rest. */
  private void sizeColumns() {
    Tree tree = (Tree) getControl();
    tree.getColumn(0).pack();
    int labels = tree.getColumn(0).getWidth() + 4;
    tree.getColumn(0).setWidth(labels);
    tree.getColumn(1).setWidth(Math.max(60, tree.getClientArea().width - labels));
  }
}
