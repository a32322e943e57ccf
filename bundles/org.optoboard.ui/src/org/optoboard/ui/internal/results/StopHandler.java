package org.optoboard.ui.internal.results;

import org.eclipse.ui.IWorkbenchWindow;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;

/** Stops the simulation. */
public final class StopHandler extends BoardHandler {
  @Override
  protected boolean appliesTo(BoardSession session) {
    return session.results().progress().isPresent();
  }

  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window) {
    session.stop();
  }
}
