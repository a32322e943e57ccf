package org.optoboard.ui.internal.product;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Shows the product's version, and what a report of a fault needs. */
final class AboutAction extends Action {
  AboutAction() {
    super("&About OptoBoard");
  }

  @Override
  public void run() {
    Version version = FrameworkUtil.getBundle(AboutAction.class).getVersion();
    String text =
        String.join(
            "\n",
            "OptoBoard %d.%d.%d"
                .formatted(version.getMajor(), version.getMinor(), version.getMicro()),
            "Draws, checks and simulates optical printed circuit boards.",
            "",
            "Build " + version.getQualifier() + ", on Java " + Runtime.version(),
            "Error log: " + Platform.getLogFileLocation().toOSString());
    MessageDialog.openInformation(Display.getCurrent().getActiveShell(), "About OptoBoard", text);
  }
}
