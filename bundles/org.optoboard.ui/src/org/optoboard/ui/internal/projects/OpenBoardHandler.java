package org.optoboard.ui.internal.projects;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Asks for a board file and opens it. */
public final class OpenBoardHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open Board");
    dialog.setFilterNames(new String[] {"Boards and studies", "All files"});
    dialog.setFilterExtensions(new String[] {"*.opcb;*.OPCB;*.study", "*"});
    dialog.openDialog().ifPresent(file -> Boards.open(window.getActivePage(), Path.of(file)));
    return null;
  }
}
