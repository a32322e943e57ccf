package org.optoboard.ui.internal.studies;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.studyform.StudyEditor;

/** Run and Stop while a study is in front, and the view that goes with it. */
public final class StudyCommands {
  private StudyCommands() {}

  /** Saves the study and its board, if the user agrees, and runs it. */
  public static final class Run extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
      IEditorPart editor = page.getActiveEditor();
      if (page.saveEditor(editor, false) && page.saveAllEditors(true)) {
        studyOf(editor).ifPresent(study -> view(page).ifPresent(view -> view.run(study)));
      }
      return null;
    }
  }

  /** Stops the study in front. */
  public static final class Stop extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      runner().ifPresent(StudyRunner::cancel);
      return null;
    }

    @Override
    public void setEnabled(Object context) {
      setBaseEnabled(runner().isPresent());
    }

    private static Optional<StudyRunner> runner() {
      return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
          .map(IWorkbenchWindow::getActivePage)
          .flatMap(page -> studyOf(page.getActiveEditor()))
          .flatMap(StudyRunner::of);
    }
  }

  /** Brings up the results that belong to the kind of editor in front. */
  public static void follow(IWorkbenchPage page) {
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
              Screen.later(page.getWorkbenchWindow().getShell(), () -> showResults(page));
            }
          }

          @Override
          public void partInputChanged(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }
        });
    showResults(page);
  }

  private static void showResults(IWorkbenchPage page) {
    Optional<Path> study = studyOf(page.getActiveEditor());
    IViewPart studies = page.findView(Ids.STUDY_RUNS_VIEW);
    IViewPart links = page.findView(Ids.RESULTS_VIEW);
    if (study.isPresent()) {
      view(page).ifPresent(view -> view.show(study.get()));
    } else if (studies != null && links != null && page.isPartVisible(studies)) {
      page.bringToTop(links);
    }
  }

  private static Optional<StudyRunsView> view(IWorkbenchPage page) {
    try {
      return Optional.of(
          (StudyRunsView) page.showView(Ids.STUDY_RUNS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      Failures.log(e);
      return Optional.empty();
    }
  }

  static Optional<Path> studyOf(@Nullable IEditorPart editor) {
    return editor instanceof StudyEditor
        ? Optional.ofNullable(editor.getAdapter(Path.class))
        : Optional.empty();
  }
}
