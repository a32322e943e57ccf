package org.optoboard.ui.internal.projects;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Makes a project, in the workspace or in any folder, which may hold boards already. */
public final class NewProjectWizard extends Wizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  /** The command that opens the wizard. */
  public static final class Open extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      new WizardDialog(HandlerUtil.getActiveShell(event), new NewProjectWizard()).open();
      return null;
    }
  }

  private NewProjectWizard() {
    setWindowTitle("New Project");
    page.setTitle("Project");
    page.setDescription("A project is a folder of boards. It may be a folder that exists already.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    if (!page.useDefaults()) {
      description.setLocationURI(page.getLocationURI());
    }
    try {
      project.create(description, null);
      project.open(null);
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
    ProjectsView.reveal(project);
    return true;
  }
}
