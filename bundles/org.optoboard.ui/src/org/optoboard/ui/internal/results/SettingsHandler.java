package org.optoboard.ui.internal.results;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.ui.internal.session.Sessions;

/** Asks for the solver, the analyses and their parameters. */
public final class SettingsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Sessions sessions = Sessions.get();
    new SettingsDialog(HandlerUtil.getActiveShell(event), sessions.simulator(), sessions.request())
        .ask()
        .ifPresent(sessions::setRequest);
    return null;
  }
}
