package org.optoboard.ui.internal.widgets;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.ui.internal.Failures;

/** Runs work off the UI thread, behind a progress dialog that can cancel it. */
public final class LongWork {
  private static final int TICKS = 1000;

  /**
   * Work with a result.
   *
   * @param <T> the type of the result
   */
  @FunctionalInterface
  public interface Work<T> {
    /** Does it; the user is shown the message of either exception. */
    T run(Progress progress) throws InputException, IOException;
  }

  private LongWork() {}

  /** The result, or nothing if the user cancels or has been told of a failure. */
  public static <T> Optional<T> run(Shell parent, String activity, Work<T> work) {
    AtomicReference<@Nullable T> result = new AtomicReference<>();
    IRunnableWithProgress task =
        monitor -> {
          monitor.beginTask(activity, TICKS);
          try {
            result.set(work.run(progress(monitor)));
          } catch (InputException | IOException e) {
            Failures.show(activity, e);
          } catch (CancellationException cancelled) {
            throw new InterruptedException();
          }
        };
    try {
      new ProgressMonitorDialog(parent).run(true, true, task);
    } catch (InvocationTargetException e) {
      Failures.log(e);
      Failures.show(activity, Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(result.get());
  }

  private static Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      private int shown;

      @Override
      public synchronized void report(double share) {
        int ticks = Math.max(shown, (int) (share * TICKS));
        monitor.worked(ticks - shown);
        shown = ticks;
      }

      @Override
      public boolean cancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
