package org.optoboard.ui.internal.session;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Ids;

/** A command for the board in front. It is disabled while there is none that could be read. */
public abstract class BoardHandler extends AbstractHandler {
  private final Runnable update = this::update;

  /** Starts following the board in front. */
  protected BoardHandler() {
    Sessions.get().listen(update);
    update.run();
  }

  /** Does the work. */
  protected abstract void execute(BoardSession session, IWorkbenchWindow window)
      throws CoreException, InputException;

  /** Whether the command makes sense for a board just now. */
  protected boolean appliesTo(BoardSession session) {
    return true;
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    try {
      Optional<BoardSession> session = session();
      if (session.isPresent()) {
        execute(session.get(), HandlerUtil.getActiveWorkbenchWindow(event));
      }
    } catch (CoreException | InputException e) {
      Failures.show("OptoBoard", e);
    }
    return null;
  }

  private void update() {
    if (isEnabled() != session().isPresent()) {
      setBaseEnabled(session().isPresent());
      // Toolbars do not listen to handlers; they ask again after any evaluation.
      PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(Ids.PLUGIN);
    }
  }

  private Optional<BoardSession> session() {
    return Sessions.get().active().filter(each -> !each.view().isBroken() && appliesTo(each));
  }

  @Override
  public final void dispose() {
    Sessions.get().unlisten(update);
    super.dispose();
  }
}
