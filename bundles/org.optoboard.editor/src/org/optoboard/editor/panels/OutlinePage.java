package org.optoboard.editor.panels;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Change;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;

/** The board as a tree, in step with the canvas. A double click goes to the element. */
public final class OutlinePage extends ContentOutlinePage {
  /** Layers with more tracks start collapsed, and larger selections are not unfolded. */
  private static final int MANY = 100;

  private final Desk desk;
  private final BiConsumer<IPageSite, Control> commands;
  private final Consumer<Change> onChange = this::follow;
  private final ISelectionChangedListener onSelection = event -> showSelection();
  private boolean following;

  /** {@code commands} gives the page its keys and its context menu. */
  public OutlinePage(Desk desk, BiConsumer<IPageSite, Control> commands) {
    this.desk = desk;
    this.commands = commands;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    ResourceManager images =
        new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Contents());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> Labels.of((Element) element),
            element -> images.get(Icons.of((Element) element))));
    tree.addDoubleClickListener(
        event -> desk.scene().bounds(desk.selection().elements()).ifPresent(desk.figure()::show));
    showBoard();
    showSelection();
    commands.accept(getSite(), tree.getControl());
    desk.document().addListener(onChange);
    desk.selection().addSelectionChangedListener(onSelection);
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!following) {
      following = true;
      desk.selection().setSelection(event.getSelection());
      following = false;
      if (event.getStructuredSelection().getFirstElement() instanceof Layer layer) {
        desk.drafting().setLayer(layer);
      }
    }
    super.selectionChanged(event);
  }

  @Override
  public void dispose() {
    desk.document().removeListener(onChange);
    desk.selection().removeSelectionChangedListener(onSelection);
    super.dispose();
  }

  private void showBoard() {
    getTreeViewer().setInput(desk.board());
    getTreeViewer()
        .setExpandedElements(
            desk.board().getLayers().stream()
                .filter(layer -> layer.getTracks().size() <= MANY)
                .toArray());
  }

  private void follow(Change change) {
    if (desk.document().isPending()) {
      return;
    }
    TreeViewer tree = getTreeViewer();
    following = true;
    if (!desk.board().equals(tree.getInput())) {
      showBoard();
    } else if (change.isWithinTracks()) {
      change.tracks().forEach(tree::refresh);
    } else {
      tree.refresh();
    }
    following = false;
  }

  private void showSelection() {
    if (!following) {
      List<Element> selected = desk.selection().elements();
      following = true;
      getTreeViewer()
          .setSelection(
              new StructuredSelection(selected.size() > MANY ? List.of() : selected), true);
      following = false;
    }
  }

  /** Walls and crossing laws are left out: they are among the properties of their layer. */
  private static final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object board) {
      return getChildren(board);
    }

    @Override
    public Object[] getChildren(Object element) {
      return element instanceof Layer layer
          ? layer.getTracks().toArray()
          : ((EObject) element).eContents().toArray();
    }

    @Override
    public Object getParent(Object element) {
      return ((EObject) element).eContainer();
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Layer layer
          ? !layer.getTracks().isEmpty()
          : !((EObject) element).eContents().isEmpty();
    }
  }
}
