package org.optoboard.ui.internal.problems;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.optoboard.api.InputException;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;

/** Runs all design rules, and brings up the Problems view. */
public final class CheckHandler extends BoardHandler {
  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window)
      throws CoreException, InputException {
    session.checkAll();
    window.getActivePage().showView(Ids.PROBLEMS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
  }
}
