package org.optoboard.ui.internal.session;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.jspecify.annotations.Nullable;
import org.optoboard.ui.internal.Ids;

/** The options that the user turns on and off. The workbench remembers them. */
public enum Switch {
  LIVE("live"),
  LOSS_OVERLAY("lossOverlay"),
  RAY_PATHS("rayPaths"),
  CROSSTALK("crosstalk"),
  ALL_FIGURES("allFigures");

  private final String commandId;

  /** The handler of all their commands. */
  public static final class Flip extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      HandlerUtil.toggleCommandState(event.getCommand());
      Sessions.get().settingsChanged();
      return null;
    }
  }

  Switch(String name) {
    commandId = Ids.PLUGIN + "." + name;
  }

  /** Whether it is on. */
  public boolean isOn() {
    Command command =
        PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(commandId);
    return Boolean.TRUE.equals(command.getState(RegistryToggleState.STATE_ID).getValue());
  }
}
