package org.optoboard.ui.internal.product;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.projects.Boards;
import org.optoboard.ui.internal.projects.Examples;
import org.optoboard.ui.internal.studies.StudyCommands;
import org.osgi.framework.FrameworkUtil;

/** What the workbench does when it starts and when it stops. */
final class Lifecycle extends WorkbenchAdvisor {
  private final Optional<Path> fileToOpen;

  Lifecycle(Optional<Path> fileToOpen) {
    this.fileToOpen = fileToOpen;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    URL folder = FrameworkUtil.getBundle(getClass()).getEntry("icons/projects.svg");
    for (String project :
        List.of(IDE.SharedImages.IMG_OBJ_PROJECT, IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED)) {
      configurer.declareImage(project, ImageDescriptor.createFromURL(folder), true);
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ids.PERSPECTIVE;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new MainWindow(window);
  }

  @Override
  public void postStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(this::openFirstBoard);
  }

  private void openFirstBoard() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    // The view's tab counts the findings even while it lies behind another.
    Optional.ofNullable(page.findViewReference(Ids.PROBLEMS_VIEW)).ifPresent(v -> v.getView(true));
    StudyCommands.follow(page);
    if (fileToOpen.isPresent()) {
      Boards.open(page, fileToOpen.get());
    } else if (page.getEditorReferences().length == 0) {
      Examples.openShowcase(page);
    }
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Failures.log(e);
    }
  }
}
