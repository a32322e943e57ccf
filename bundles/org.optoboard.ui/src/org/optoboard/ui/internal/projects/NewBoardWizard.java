package org.optoboard.ui.internal.projects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Makes a board with an outline, two materials and one layer, and opens it. */
public final class NewBoardWizard extends Wizard {
  private final IWorkbenchPage workbench;
  private final NewBoardPage page;

  /** The command that opens the wizard. */
  public static final class Open extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
      new WizardDialog(window.getShell(), new NewBoardWizard(window.getActivePage())).open();
      return null;
    }
  }

  private NewBoardWizard(IWorkbenchPage workbench) {
    this.workbench = workbench;
    page = new NewBoardPage(ProjectsView.selectedProject(workbench).map(IProject::getName));
    setWindowTitle("New Board");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    URL template = FrameworkUtil.getBundle(getClass()).getEntry("templates/board.opcb");
    try (InputStream in = template.openStream()) {
      byte[] contents =
          new String(in.readAllBytes(), UTF_8)
              .replace("${width}", page.width().toString())
              .replace("${height}", page.height().toString())
              .getBytes(UTF_8);
      IFile file = Boards.project(page.projectName()).getFile(page.fileName());
      file.create(new ByteArrayInputStream(contents), false, null);
      ProjectsView.reveal(file);
      Boards.open(workbench, file);
      return true;
    } catch (CoreException | IOException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
