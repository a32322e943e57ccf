package org.optoboard.ui.internal;

import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** Tells the user, or the log, what went wrong. Any thread may call it. */
public final class Failures {
  private Failures() {}

  /** Shows why something that the user asked for cannot be done. */
  public static void show(String what, Throwable cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    Screen.later(
        () -> MessageDialog.openError(Display.getCurrent().getActiveShell(), what, reason));
  }

  /** Logs a fault of the program. */
  public static void log(Throwable fault) {
    ILog.of(Failures.class).error("Unexpected failure", fault);
  }
}
