package org.optoboard.cli.internal;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;

/** A line that shows how far long work has come, and leaves no trace. Ctrl-C ends the process. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long FIRST_MILLIS = 700;
  private static final long EVERY_MILLIS = 250;

  private final PrintWriter err;
  private final String activity;
  private final long start = System.nanoTime();
  private final Thread onInterrupt = new Thread(this::erase);
  private @Nullable Timer timer;
  private volatile double share;
  private int shown;
  private boolean erased;

  ProgressLine(PrintWriter err, String activity, boolean visible) {
    this.err = err;
    this.activity = activity;
    if (visible) {
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      timer = new Timer("progress", true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          FIRST_MILLIS,
          EVERY_MILLIS);
    }
  }

  @Override
  public void report(double done) {
    share = done;
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
      erase();
    }
  }

  private synchronized void draw() {
    if (erased) {
      return;
    }
    double done = share;
    String line = activity + ": " + (int) (100 * done) + " %";
    if (done > 0.02) {
      double elapsed = (System.nanoTime() - start) * 1e-9;
      line += ", about " + (long) Math.ceil(elapsed * (1 - done) / done) + " s to go";
    }
    show(line + " (Ctrl-C stops)");
  }

  private synchronized void erase() {
    erased = true;
    if (shown > 0) {
      show("");
    }
  }

  private void show(String line) {
    err.print("\r" + " ".repeat(shown) + "\r" + line);
    err.flush();
    shown = line.length();
  }
}
