package org.optoboard.ui.internal.studyform;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.io.StudyFiles;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.StudyFactory;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.projects.Boards;
import org.optoboard.ui.internal.projects.ProjectsView;

/** Makes a study, for a board of the workspace or for none, and opens it. */
public final class NewStudyWizard extends Wizard {
  private static final String NO_BOARD = "None: analyses that need no board";

  private final IWorkbenchPage workbench;
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
  private final Page page = new Page();

  /** The command that opens the wizard. */
  public static final class Open extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
      new WizardDialog(window.getShell(), new NewStudyWizard(window.getActivePage())).open();
      return null;
    }
  }

  private NewStudyWizard(IWorkbenchPage workbench) {
    this.workbench = workbench;
    setWindowTitle("New Study");
    addPage(page);
  }

  /** The name of a study's file, from one that was typed with or without the extension. */
  static String fileName(String typed) {
    return typed.strip().replaceFirst("(?i)\\.study$", "") + "." + StudyFiles.EXTENSION;
  }

  @Override
  public boolean performFinish() {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setTitle(page.name.getText().strip());
    page.board().ifPresent(board -> study.setBoard(board.getName()));
    try {
      IFile file = page.file();
      Boards.project(file.getProject().getName());
      file.create(new ByteArrayInputStream(StudyFiles.write(study)), false, null);
      workbench.openEditor(new FileEditorInput(file), StudyEditor.ID);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }

  /** Asks for the name and the board. */
  @SuppressWarnings("NullAway.Init") // createControl makes the widgets.
  private final class Page extends WizardPage {
    private final List<IFile> boards = new ArrayList<>();
    private Text name;
    private Combo board;

    Page() {
      super("study", "Study", null);
      setDescription(
          "It is saved beside its board. Analyses, limits and sweeps are added in its form.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite form = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(form);
      new Label(form, SWT.NONE).setText("&Name");
      name = new Text(form, SWT.BORDER);
      new Label(form, SWT.NONE).setText("&Board");
      board = new Combo(form, SWT.READ_ONLY);
      findBoards();
      boards.forEach(file -> board.add(file.getFullPath().makeRelative().toString()));
      board.add(NO_BOARD);
      board.select(likelyBoard());
      name.setText("study");
      for (int number = 2; file().exists(); number++) {
        name.setText("study" + number);
      }
      name.selectAll();
      for (Control field : List.of(name, board)) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.addListener(SWT.Modify, event -> validate());
      }
      setControl(form);
    }

    /** The place of the board that is selected in the projects, or else of the one in front. */
    private int likelyBoard() {
      int selected = ProjectsView.focused(workbench).map(boards::indexOf).orElse(-1);
      if (selected >= 0) {
        return selected;
      }
      IEditorPart editor = workbench.getActiveEditor();
      return editor != null && editor.getEditorInput() instanceof IFileEditorInput input
          ? Math.max(0, boards.indexOf(input.getFile()))
          : 0;
    }

    Optional<IFile> board() {
      return boards.stream().skip(Math.max(0, board.getSelectionIndex())).findFirst();
    }

    IFile file() {
      IContainer folder = board().map(IFile::getParent).orElse(root.getProject("Studies"));
      return folder.getFile(IPath.fromPortableString(fileName(name.getText())));
    }

    private void findBoards() {
      try {
        root.accept(
            resource -> {
              if (resource instanceof IFile file
                  && BoardFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
                boards.add(file);
              }
              return true;
            });
      } catch (CoreException e) {
        Failures.log(e);
      }
    }

    private void validate() {
      IStatus status = root.getWorkspace().validateName(fileName(name.getText()), IResource.FILE);
      String problem = status.isOK() ? null : status.getMessage();
      if (name.getText().isBlank()) {
        problem = "The study needs a name.";
      } else if (problem == null && file().exists()) {
        problem = "There is a study of this name already.";
      }
      setErrorMessage(problem);
      setPageComplete(problem == null);
    }
  }
}
