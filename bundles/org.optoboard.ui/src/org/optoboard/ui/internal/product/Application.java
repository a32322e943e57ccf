package org.optoboard.ui.internal.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. The argument {@code -open FILE} names a board to show. */
public final class Application implements IApplication {
  private static final Integer UNUSABLE_WORKSPACE = 2;

  @Override
  public Object start(IApplicationContext context) {
    Location workspace = Platform.getInstanceLocation();
    Optional<String> obstacle = claim(workspace);
    if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
      // Without a desktop session, SWT would complain on the terminal that it finds none.
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }
    Display display = PlatformUI.createDisplay();
    try {
      if (obstacle.isPresent()) {
        String message =
            "The workspace %s %s.%nChoose another with \"optoboard --workspace DIR\"."
                .formatted(
                    (workspace.isSet() ? workspace.getURL() : workspace.getDefault()).getPath(),
                    obstacle.get());
        System.err.println("optoboard: " + message);
        context.applicationRunning();
        MessageDialog.openError(null, "OptoBoard", message);
        // Without this the launcher adds its own report of the exit status.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return UNUSABLE_WORKSPACE;
      }
      PlatformUI.createAndRunWorkbench(display, new Lifecycle(fileToOpen()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** Locks the workspace, or says why that fails. */
  private static Optional<String> claim(Location workspace) {
    try {
      boolean locked =
          workspace.isSet() ? workspace.lock() : workspace.set(workspace.getDefault(), true);
      return locked ? Optional.empty() : Optional.of("is open in another OptoBoard");
    } catch (IOException e) {
      return Optional.of("cannot be written");
    }
  }

  private static Optional<Path> fileToOpen() {
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int option = arguments.indexOf("-open");
    return option < 0
        ? Optional.empty()
        : arguments.stream().skip(option + 1L).findFirst().map(Path::of);
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
