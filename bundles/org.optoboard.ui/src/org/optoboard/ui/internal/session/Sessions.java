package org.optoboard.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;

/**
 * The sessions of the open boards, and the settings that they share. It belongs to the UI thread.
 */
public final class Sessions {
  private static final Sessions INSTANCE = new Sessions();

  private final Simulator simulator = Simulator.installed();
  private final Checker checker = Checker.installed();
  private final Map<IWorkbenchPart, BoardSession> open = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Request request = simulator.request();
  private @Nullable BoardSession active;

  private Sessions() {}

  /** The one instance, as there is one workbench window. */
  public static Sessions get() {
    return INSTANCE;
  }

  /** Starts a session for each board of a page when it first comes to the front. */
  public void follow(IWorkbenchPage page) {
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            activate(part.getPart(false));
          }

          @Override
          public void partActivated(IWorkbenchPartReference part) {
            activate(part.getPart(false));
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            close(part.getPart(false));
            activate(page.getActiveEditor());
          }
        });
    activate(page.getActiveEditor());
  }

  /** The session of the board in front. */
  public Optional<BoardSession> active() {
    return Optional.ofNullable(active);
  }

  /** The installed solvers and analyses. */
  public Simulator simulator() {
    return simulator;
  }

  /** The installed design rules. */
  public Checker checker() {
    return checker;
  }

  /** How boards are simulated. */
  public Request request() {
    return request;
  }

  /** Changes how boards are simulated. */
  public void setRequest(Request newRequest) {
    request = newRequest;
    settingsChanged();
  }

  /** Calls a listener whenever anything about the board in front changes, while a widget lives. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
    listener.run();
  }

  void unlisten(Runnable listener) {
    listeners.remove(listener);
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void settingsChanged() {
    if (active != null) {
      active.catchUp();
    }
    changed();
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  private void activate(@Nullable IWorkbenchPart part) {
    BoardView view = part instanceof IEditorPart ? part.getAdapter(BoardView.class) : null;
    if (part == null || view == null) {
      return;
    }
    BoardSession session = open.computeIfAbsent(part, key -> new BoardSession(this, view));
    if (!session.equals(active)) {
      active = session;
      settingsChanged();
    }
  }

  private void close(@Nullable IWorkbenchPart part) {
    BoardSession session = open.remove(part);
    if (session != null) {
      session.close();
      if (session.equals(active)) {
        active = null;
        changed();
      }
    }
  }
}
