package org.optoboard.ui.internal;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands work from any thread to the UI thread. */
public final class Screen {
  private Screen() {}

  /** Runs it soon, unless the workbench has closed. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (display != null && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (PlatformUI.isWorkbenchRunning()) {
              work.run();
            }
          });
    }
  }

  /** Runs it soon, unless the widget is gone by then. */
  public static void later(Widget widget, Runnable work) {
    later(
        () -> {
          if (!widget.isDisposed()) {
            work.run();
          }
        });
  }
}
