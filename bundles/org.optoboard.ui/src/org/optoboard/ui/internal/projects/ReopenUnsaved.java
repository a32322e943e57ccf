package org.optoboard.ui.internal.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.optoboard.editor.files.Recovery;

/** Opens, when the workbench starts, every file whose unsaved work outlived the last run. */
public final class ReopenUnsaved implements IStartup {
  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(ReopenUnsaved::open);
  }

  private static void open() {
    try {
      for (IWorkbenchWindow window :
          Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).limit(1).toList()) {
        for (Path file : Recovery.files()) {
          Boards.open(window.getActivePage(), file);
        }
      }
    } catch (IOException e) {
      ILog.get().error("Cannot reopen unsaved work", e);
    }
  }
}
