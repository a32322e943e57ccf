package org.optoboard.ui.internal.studyform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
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
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.editor.files.Inputs;
import org.optoboard.editor.files.NoticeBar;
import org.optoboard.editor.files.Recovery;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.LatestTask;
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

  private static final int PAUSE_MILLIS = 400;

  private final Map<Object, String> complaints = new LinkedHashMap<>();
  private final Runnable catchUp = this::catchUp;
  private final LatestTask adviser = new LatestTask("Study advice", Failures::log);
  private final Action undo = action(StudyDraft::undo);
  private final Action redo = action(StudyDraft::redo);
  private Path file;
  private NoticeBar notice;
  private Button run;
  private Label status;
  private ScrolledComposite scroller;
  private @Nullable StudyDraft draft;
  private @Nullable StudyForm form;
  private Advice advice = Advice.NONE;
  private String failure = "";
  private long stamp;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    file = Inputs.file(input);
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    notice = new NoticeBar(page, this::setFocus);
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
    read();
    recovery().restore(this::recover, notice, this::load);
    refresh();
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
    return draft != null;
  }

  /** The copy stays in the study's folder, since the names of other files are relative to that. */
  @Override
  public void doSaveAs() {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Save Study As",
            "Name of the new file, in the same folder:",
            getPartName(),
            this::objection);
    if (isValid() && dialog.open() == Window.OK && write(sibling(dialog.getValue()))) {
      setInputWithNotify(Inputs.of(file));
      setPartName(getEditorInput().getName());
    }
  }

  @Override
  public void dispose() {
    Display.getCurrent().timerExec(-1, catchUp);
    adviser.close();
    if (scroller != null) {
      recovery().forget();
    }
    super.dispose();
  }

  @Override
  public void changed(Object author) throws InvalidBoardException {
    Objects.requireNonNull(draft).record(author);
    Display.getCurrent().timerExec(PAUSE_MILLIS, catchUp);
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
    notice.hide();
    read();
    refresh();
  }

  private void read() {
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
  }

  private void recover(byte[] contents, boolean outdated) throws BoardFileException {
    draft = StudyDraft.unsaved(StudyFiles.read(contents, getPartName()));
    failure = "";
    if (outdated) {
      stamp = 0;
    }
  }

  private Recovery recovery() {
    return new Recovery(file, StudyFiles.EXTENSION);
  }

  private boolean isChangedOnDisk() {
    return Files.exists(file) && file.toFile().lastModified() != stamp;
  }

  private boolean isValid() {
    if (!complaints.isEmpty()) {
      MessageDialog.openError(
          getSite().getShell(), "Not Saved", complaints.values().iterator().next());
    }
    return complaints.isEmpty() && draft != null;
  }

  private boolean save() {
    return isValid()
        && (!isChangedOnDisk()
            || MessageDialog.openQuestion(
                getSite().getShell(),
                "File Changed",
                getPartName() + " was changed on disk. Overwrite that change with your edits?"))
        && write(file);
  }

  private boolean write(Path target) {
    try {
      Objects.requireNonNull(draft).save(target);
    } catch (IOException e) {
      Failures.show("Cannot save " + target.getFileName(), e);
      return false;
    }
    recovery().forget();
    file = target;
    stamp = file.toFile().lastModified();
    Inputs.refresh(file);
    notice.hide();
    showState();
    return true;
  }

  private Path sibling(String name) {
    return file.resolveSibling(NewStudyWizard.fileName(name));
  }

  private @Nullable String objection(String name) {
    IStatus validity = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
    if (!validity.isOK()) {
      return validity.getMessage();
    }
    return Files.exists(sibling(name)) ? "This name is taken." : null;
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

  private void refresh() {
    showForm();
    catchUp();
  }

  /** Does what waits for a pause in the typing. */
  private void catchUp() {
    if (draft != null && draft.isDirty()) {
      recovery().keep(draft.text());
    } else {
      recovery().forget();
    }
    if (draft == null) {
      adviser.cancel();
    } else {
      askAdvice(EcoreUtil.copy(draft.study()), file);
    }
  }

  private void askAdvice(Study copy, Path place) {
    Simulator simulator = Sessions.get().simulator();
    adviser.submit(
        0,
        progress -> {
          Advice found = Advice.on(copy, place, simulator, progress);
          Screen.later(scroller, () -> show(found, progress));
        });
  }

  private void show(Advice found, Progress asked) {
    if (!asked.cancelled() && form != null) {
      advice = found;
      form.offer(found);
      showState();
    }
  }

  private Action action(Consumer<StudyDraft> step) {
    return new Action() {
      @Override
      public void run() {
        step.accept(Objects.requireNonNull(draft));
        refresh();
      }
    };
  }
}
