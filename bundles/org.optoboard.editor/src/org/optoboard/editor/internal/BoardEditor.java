package org.optoboard.editor.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EventObject;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerProvider;
import org.eclipse.gef.ui.parts.GraphicalEditorWithFlyoutPalette;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.BoardViewer;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.files.Inputs;
import org.optoboard.editor.files.NoticeBar;
import org.optoboard.editor.panels.DraftingBar;
import org.optoboard.editor.panels.ErrorPage;
import org.optoboard.editor.panels.OutlinePage;
import org.optoboard.editor.panels.PropertiesPage;
import org.optoboard.editor.tools.BoardPalette;
import org.optoboard.editor.view.BoardView;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** The editor of {@code .opcb} files: a palette and a canvas, or a page that says what is wrong. */
// The workbench calls init and createPartControl before all else; GEF's getAdapter is raw.
@SuppressWarnings({"NullAway.Init", "unchecked"})
public final class BoardEditor extends GraphicalEditorWithFlyoutPalette {
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private final Desk desk;
  private final BoardPalette palette;
  private final EditorView view;
  private final IResourceChangeListener onRename = this::followRename;
  private Path initialFile;
  private Composite pages;
  private Composite boardPage;
  private ErrorPage errorPage;
  private @Nullable FileKeeper keeper;
  private @Nullable EditorCommands commands;

  public BoardEditor() {
    DefaultEditDomain domain = new DefaultEditDomain(this);
    desk =
        new Desk(
            new BoardDocument((Board) Schema.create(BoardPackage.Literals.BOARD)),
            domain.getCommandStack());
    palette = new BoardPalette(desk);
    view = new EditorView(this, desk);
    setEditDomain(domain);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    initialFile = Inputs.file(input);
    super.init(site, input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new StackLayout());
    boardPage = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(boardPage);
    NoticeBar notice = new NoticeBar(boardPage, this::setFocus);
    new DraftingBar(boardPage, desk, this::setFocus);
    Composite drawing = new Composite(boardPage, SWT.NONE);
    drawing.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(drawing);
    super.createPartControl(drawing);
    FileKeeper files =
        new FileKeeper(initialFile, desk.document(), getCommandStack(), notice, this::showState);
    keeper = files;
    errorPage = new ErrorPage(pages, this::editAsText, files::load);
    commands = new EditorCommands(this, desk, getEditDomain(), getGraphicalControl());
    files.open();
    desk.figure().fit();
    getEditDomain().loadDefaultTool();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onRename, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  protected void createGraphicalViewer(Composite parent) {
    BoardViewer viewer = new BoardViewer(desk);
    viewer.createControl(parent);
    setGraphicalViewer(viewer);
    getSite().setSelectionProvider(desk.selection());
    initializeGraphicalViewer();
  }

  @Override
  protected void initializeGraphicalViewer() {
    Control canvas = getGraphicalControl();
    StatusContributor status = (StatusContributor) getEditorSite().getActionBarContributor();
    desk.showHintsIn(
        text -> getEditorSite().getActionBars().getStatusLineManager().setMessage(text));
    desk.selection().addSelectionChangedListener(event -> status.showLength(desk));
    desk.document().addListener(change -> status.showLength(desk));
    canvas.addListener(
        SWT.MouseMove,
        event -> status.showPosition(desk.camera().point(event.x, event.y), desk.camera()));
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          var at = canvas.toControl(event.x, event.y);
          endGesture();
          desk.picker()
              .elementAt(desk.camera().point(at.x, at.y))
              .filter(element -> !EcoreUtil.isAncestor(desk.selection().elements(), element))
              .ifPresent(element -> desk.selection().set(List.of(element)));
        });
  }

  /** Choosing a tool gives the canvas the keys, so that Esc and typed points work at once. */
  @Override
  protected PaletteViewerProvider createPaletteViewerProvider() {
    return new PaletteViewerProvider(getEditDomain()) {
      @Override
      protected void configurePaletteViewer(PaletteViewer viewer) {
        viewer.getControl().addListener(SWT.MouseUp, event -> setFocus());
      }
    };
  }

  /** The commands are the workbench's, not GEF's actions on edit parts. */
  @Override
  protected void createActions() {}

  @Override
  protected PaletteRoot getPaletteRoot() {
    return palette.root();
  }

  @Override
  protected FlyoutPaletteComposite.FlyoutPreferences getPalettePreferences() {
    return new PalettePreferences();
  }

  @Override
  @SuppressWarnings("rawtypes") // GEF's signature
  public Object getAdapter(Class type) {
    if (type == BoardView.class) {
      return view;
    }
    if (type == Desk.class) {
      return desk;
    }
    if (type == IPropertySheetPage.class && commands != null) {
      return new PropertiesPage(desk, commands::serveUndo);
    }
    if (type == IContentOutlinePage.class && commands != null) {
      return new OutlinePage(desk, this::equipOutline);
    }
    return super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    (isBroken() ? errorPage.control() : getGraphicalControl()).setFocus();
  }

  @Override
  public void commandStackChanged(EventObject event) {
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public boolean isDirty() {
    return keeper != null && keeper.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return !isBroken();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean refused =
        isBroken()
            || (keeper().hasConflict()
                && !MessageDialog.openQuestion(
                    getSite().getShell(),
                    "File Changed",
                    getPartName()
                        + " was changed on disk. Overwrite that change with your edits?"));
    if (refused || !save(file())) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save Board As");
    dialog.setFilterExtensions(new String[] {"*." + BoardFiles.EXTENSION});
    dialog.setFilterPath(String.valueOf(file().getParent()));
    dialog.setFileName(getPartName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Path target =
        Path.of(
            chosen.endsWith("." + BoardFiles.EXTENSION)
                ? chosen
                : chosen + "." + BoardFiles.EXTENSION);
    boolean unasked = !target.equals(Path.of(chosen)) && Files.exists(target);
    if ((!unasked
            || MessageDialog.openQuestion(
                getSite().getShell(), "Save Board As", target + " exists. Replace it?"))
        && save(target)) {
      showInput(Inputs.of(target));
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(onRename);
    if (keeper != null && commands != null) {
      keeper.close();
      commands.dispose();
    }
    super.dispose();
    view.dispose();
  }

  Path file() {
    return keeper == null ? initialFile : keeper.file().path();
  }

  boolean isBroken() {
    return keeper != null && keeper.failure().isPresent();
  }

  /** Abandons whatever a tool has in hand, and returns to selecting. */
  void endGesture() {
    getEditDomain().loadDefaultTool();
    desk.document().discard();
  }

  void useTool(String id) {
    PaletteViewer viewer = getEditDomain().getPaletteViewer();
    if (viewer == null) {
      getEditDomain().setActiveTool(palette.entry(id).createTool());
    } else {
      viewer.setActiveTool(palette.entry(id));
    }
    getSite().getPage().activate(this);
    setFocus();
  }

  EditorCommands commands() {
    return Objects.requireNonNull(commands);
  }

  private void equipOutline(IPageSite site, Control tree) {
    commands().serveEditMenu(site.getActionBars());
    commands().addContextMenu(site, tree);
  }

  private FileKeeper keeper() {
    return Objects.requireNonNull(keeper);
  }

  private boolean save(Path target) {
    endGesture();
    try {
      keeper().save(target);
      return true;
    } catch (IOException e) {
      String cause =
          e instanceof FileSystemException fault && fault.getReason() == null
              ? "Its folder is missing or cannot be written to."
              : e.getMessage();
      MessageDialog.openError(
          getSite().getShell(), "Not Saved", target + " could not be saved.\n\n" + cause);
      return false;
    }
  }

  private void showState() {
    ((StackLayout) pages.getLayout()).topControl = isBroken() ? errorPage.control() : boardPage;
    pages.layout();
    keeper()
        .failure()
        .ifPresent(failure -> errorPage.show(getPartName(), failure, keeper().file().text()));
    commands().update();
    firePropertyChange(PROP_DIRTY);
  }

  private void showInput(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
  }

  private void editAsText() {
    try {
      getSite()
          .getPage()
          .openEditor(
              getEditorInput(),
              TEXT_EDITOR,
              true,
              IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    } catch (PartInitException e) {
      ErrorDialog.openError(getSite().getShell(), "Edit as Text", null, e.getStatus());
    }
  }

  /**
   * A file that is renamed in the workspace stays open; one deleted there closes if it is clean.
   */
  private void followRename(IResourceChangeEvent event) {
    IResourceDelta delta =
        getEditorInput() instanceof IFileEditorInput input
            ? event.getDelta().findMember(input.getFile().getFullPath())
            : null;
    if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
      return;
    }
    IPath newPath = delta.getMovedToPath();
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (pages.isDisposed()) {
                return;
              }
              if (newPath != null) {
                IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(newPath);
                keeper().moved(moved.getLocation().toPath());
                showInput(new FileEditorInput(moved));
              } else if (!isDirty()) {
                getSite().getPage().closeEditor(this, false);
              }
            });
  }
}
