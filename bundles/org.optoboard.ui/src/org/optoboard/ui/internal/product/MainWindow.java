package org.optoboard.ui.internal.product;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.session.Sessions;

/** Sets up the window, and names it after the board in front. */
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final String TITLE = "OptoBoard";

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new MenuBar(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(screen.width * 9 / 10, screen.height * 9 / 10));
    window.setTitle(TITLE);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    Sessions.get().follow(page);
    Runnable rename =
        () -> {
          IEditorPart front = page.getActiveEditor();
          getWindowConfigurer().setTitle(front == null ? TITLE : front.getTitle() + " – " + TITLE);
        };
    Shell shell = page.getWorkbenchWindow().getShell();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            Screen.later(shell, rename);
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            Screen.later(shell, rename);
          }
        });
    rename.run();
  }
}
