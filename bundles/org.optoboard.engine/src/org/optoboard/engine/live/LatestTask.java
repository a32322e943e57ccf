package org.optoboard.engine.live;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.optoboard.api.Progress;

/**
 * Runs tasks one at a time on a background thread, where each supersedes all before it: those that
 * have not begun are dropped, and the one that runs sees its progress cancelled.
 */
public final class LatestTask implements AutoCloseable {
  private final AtomicLong latest = new AtomicLong();
  private final ScheduledExecutorService thread;
  private final Consumer<Throwable> faults;

  /** Work that may be cancelled. */
  @FunctionalInterface
  public interface Task {
    /** Does the work, or throws a {@link CancellationException}. */
    void run(Progress progress);
  }

  /** Starts idle. Whatever a task throws, but for its cancellation, goes to {@code faults}. */
  public LatestTask(String name, Consumer<Throwable> faults) {
    this.faults = faults;
    thread =
        Executors.newSingleThreadScheduledExecutor(
            work -> {
              Thread daemon = new Thread(work, name);
              daemon.setDaemon(true);
              return daemon;
            });
  }

  /** Runs a task after a pause, unless another comes first. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task passes on its own failure.
  public void submit(long pauseMillis, Task task) {
    long number = latest.incrementAndGet();
    Progress progress =
        new Progress() {
          @Override
          public boolean cancelled() {
            return latest.get() != number;
          }
        };
    thread.schedule(() -> run(task, progress), pauseMillis, TimeUnit.MILLISECONDS);
  }

  private void run(Task task, Progress progress) {
    try {
      progress.check();
      task.run(progress);
    } catch (CancellationException superseded) {
      // The task that follows does the work.
    } catch (RuntimeException | Error fault) {
      faults.accept(fault);
    }
  }

  /** Cancels the task that runs or waits. */
  public void cancel() {
    latest.incrementAndGet();
  }

  @Override
  public void close() {
    cancel();
    thread.shutdown();
  }
}
