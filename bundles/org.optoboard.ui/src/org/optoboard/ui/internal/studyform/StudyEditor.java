package org.optoboard.ui.internal.studyform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.engine.Simulator;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.model.study.Study;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.session.Sessions;

/** Edits a {@code .study} file as a form, and says all along whether the study would run. */
@SuppressWarnings(
    "NullAway.Init") // The workbench calls init and createPartControl before all else.
public final class StudyEditor extends EditorPart implements StudyForm.Host {
  /** The id in plugin.xml. */
  public static final String ID = Ids.PLUGIN + ".studyEditor";

  private static final int ADVICE_DELAY_MILLIS = 400;

  private final Map<Object, String> complaints = new LinkedHashMap<>();
  private final Runnable askAdvice = this::askAdvice;
  private final Action undo = action(StudyDraft::undo);
  private final Action redo = action(StudyDraft::redo);
  private Path file;
  private Button run;
  private Label status;
  private ScrolledComposite scroller;
  private @Nullable StudyDraft draft;
  private @Nullable StudyForm form;
  private @Nullable Job adviser;
  private Advice advice = Advice.NONE;
  private String failure = "";
  private long stamp;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located) || located.getURI() == null) {
      throw new PartInitException(input.getName() + " is not a local file.");
    }
    file = Path.of(located.getURI());
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite bar = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(14, 6).spacing(10, 0).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(bar);
    run = new Button(bar, SWT.PUSH);
    run.setText("Save and Run");
    run.addListener(SWT.Selection, event -> run());
    status = new Label(bar, SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    Button asText = new Button(bar, SWT.PUSH);
    asText.setText("Edit as Text");
    asText.addListener(SWT.Selection, event -> editAsText());
    scroller = new ScrolledComposite(page, SWT.V_SCROLL | SWT.H_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fitForm());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    load();
  }

  @Override
  public void setFocus() {
    IActionBars bars = getEditorSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
    if (!isDirty() && isChangedOnDisk()) {
      load();
    }
    if (!run.setFocus()) {
      scroller.setFocus();
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type.equals(Path.class) ? type.cast(file) : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return draft != null && (draft.isDirty() || !complaints.isEmpty());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!save());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("A study names its board relative to where it is");
  }

  @Override
  public void dispose() {
    Display.getCurrent().timerExec(-1, askAdvice);
    if (adviser != null) {
      adviser.cancel();
    }
    super.dispose();
  }

  @Override
  public void changed(Object author) throws InvalidBoardException {
    Objects.requireNonNull(draft).record(author);
    Display.getCurrent().timerExec(ADVICE_DELAY_MILLIS, askAdvice);
  }

  @Override
  public void restructure(Runnable change) {
    change.run();
    try {
      changed(change);
    } catch (InvalidBoardException e) {
      Objects.requireNonNull(draft).restore();
      Failures.show(getPartName(), e);
    }
    // The widget that asked for this is still handling its event.
    Display.getCurrent().asyncExec(this::showForm);
  }

  @Override
  public void complain(Object field, @Nullable String problem) {
    complaints.compute(field, (key, old) -> problem);
    showState();
  }

  private void load() {
    stamp = file.toFile().lastModified();
    try {
      draft = new StudyDraft(StudyFiles.load(file));
      failure = "";
    } catch (BoardFileException e) {
      draft = null;
      failure =
          "This study cannot be opened. "
              + (e.line() > 0 ? "Line " + e.line() + ": " : "")
              + e.reason();
    }
    showForm();
    askAdvice();
  }

  private boolean isChangedOnDisk() {
    return Files.exists(file) && file.toFile().lastModified() != stamp;
  }

  private boolean save() {
    if (!complaints.isEmpty()) {
      MessageDialog.openError(
          getSite().getShell(), "Not Saved", complaints.values().iterator().next());
      return false;
    }
    if (draft == null
        || (isChangedOnDisk()
            && !MessageDialog.openQuestion(
                getSite().getShell(),
                "File Changed",
                getPartName() + " was changed on disk. Overwrite that change with your edits?"))) {
      return false;
    }
    try {
      draft.save(file);
      stamp = file.toFile().lastModified();
      if (getEditorInput() instanceof IFileEditorInput input) {
        input.getFile().refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (IOException | CoreException e) {
      Failures.show("Cannot save " + getPartName(), e);
    }
    showState();
    return !isDirty();
  }

  private void run() {
    if (!isDirty() || save()) {
      try {
        getSite().getService(IHandlerService.class).executeCommand(Ids.PLUGIN + ".run", null);
      } catch (CommandException e) {
        Failures.show("Cannot run " + getPartName(), e);
      }
    }
  }

  private void editAsText() {
    try {
      if (!isDirty() || save()) {
        getSite()
            .getPage()
            .openEditor(
                getEditorInput(),
                "org.eclipse.ui.DefaultTextEditor",
                true,
                IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
      }
    } catch (PartInitException e) {
      Failures.show("Cannot open " + getPartName(), e);
    }
  }

  private void showForm() {
    if (scroller.isDisposed()) {
      return;
    }
    var origin = scroller.getOrigin();
    boolean focused = equals(getSite().getPage().getActivePart());
    if (form != null) {
      form.control().dispose();
    }
    complaints.clear();
    form =
        draft == null
            ? null
            : new StudyForm(scroller, draft.study(), Sessions.get().simulator(), this);
    if (form != null) {
      form.offer(advice);
      scroller.setContent(form.control());
      fitForm();
      scroller.setOrigin(origin);
    }
    if (focused) {
      run.setFocus();
    }
    showState();
  }

  private void fitForm() {
    if (form != null) {
      scroller.setMinHeight(
          form.control().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
  }

  private void showState() {
    String problem =
        Stream.concat(complaints.values().stream(), Stream.of(failure, advice.problem()))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    status.setText(LegacyActionTools.escapeMnemonics(problem));
    status.setForeground(new Color(200, 40, 40));
    status.requestLayout();
    run.setEnabled(draft != null);
    undo.setEnabled(draft != null && draft.canUndo());
    redo.setEnabled(draft != null && draft.canRedo());
    firePropertyChange(PROP_DIRTY);
  }

  private void askAdvice() {
    if (adviser != null) {
      adviser.cancel();
    }
    if (draft == null) {
      return;
    }
    Study copy = EcoreUtil.copy(draft.study());
    Simulator simulator = Sessions.get().simulator();
    adviser =
        Job.createSystem(
            "Check " + getPartName(), (ICoreRunnable) monitor -> advise(copy, simulator, monitor));
    adviser.schedule();
  }

  private void advise(Study study, Simulator simulator, IProgressMonitor monitor) {
    Progress progress =
        new Progress() {
          @Override
          public boolean cancelled() {
            return monitor.isCanceled();
          }
        };
    try {
      Advice found = Advice.on(study, file, simulator, progress);
      Screen.later(
          () -> {
            if (!monitor.isCanceled() && !scroller.isDisposed() && form != null) {
              advice = found;
              form.offer(found);
              showState();
            }
          });
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }

  private Action action(Consumer<StudyDraft> step) {
    return new Action() {
      @Override
      public void run() {
        step.accept(Objects.requireNonNull(draft));
        showForm();
        askAdvice();
      }
    };
  }
}
