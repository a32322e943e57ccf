package org.optoboard.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/** Does numbered tasks on several threads, the calling one among them. */
public final class Workers {
  private final long tasks;
  private final Task task;
  private final AtomicLong next = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** One of the tasks. */
  public interface Task {
    /** Does the task with that number. */
    void run(long number) throws InputException;
  }

  private Workers(long tasks, Task task) {
    this.tasks = tasks;
    this.task = task;
  }

  /**
   * Starts the tasks in order, and returns when all have ended. After the first failure no further
   * task starts, and that failure is thrown.
   */
  public static void run(int threads, long tasks, Task task) throws InputException {
    Workers workers = new Workers(tasks, task);
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks); i++) {
      helpers.add(CompletableFuture.runAsync(workers::work, Workers::startThread));
    }
    workers.work();
    helpers.forEach(CompletableFuture::join);
    Throwable thrown = workers.failure.get();
    if (thrown instanceof InputException input) {
      throw input;
    } else if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "OptoBoard worker");
    thread.setDaemon(true);
    thread.start();
  }

  private void work() {
    try {
      for (long number = next.getAndIncrement();
          number < tasks && failure.get() == null;
          number = next.getAndIncrement()) {
        task.run(number);
      }
    } catch (InputException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
