package org.optoboard.ui.internal.results;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;

/** Simulates every link, and brings up the Results view. */
public final class RunHandler extends BoardHandler {
  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window) throws CoreException {
    session.run();
    ResultsView.show(window);
  }
}
