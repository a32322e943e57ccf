package org.optoboard.ui.internal.studyform;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.engine.Simulator;
import org.optoboard.model.study.Study;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.session.Sessions;

/** Gets {@link Advice} in the background. Only the latest question is answered. */
final class Adviser {
  private final Consumer<Advice> listener;
  private @Nullable Job job;

  /** The listener is called on the UI thread. */
  Adviser(Consumer<Advice> listener) {
    this.listener = listener;
  }

  void ask(Study study, Path file) {
    cancel();
    Study copy = EcoreUtil.copy(study);
    Simulator simulator = Sessions.get().simulator();
    job =
        Job.createSystem(
            "Check " + file.getFileName(),
            (ICoreRunnable) monitor -> advise(copy, file, simulator, monitor));
    job.schedule();
  }

  void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  private void advise(Study study, Path file, Simulator simulator, IProgressMonitor monitor) {
    Progress progress =
        new Progress() {
          @Override
          public boolean cancelled() {
            return monitor.isCanceled();
          }
        };
    try {
      Advice found = Advice.on(study, file, simulator, progress);
      Screen.later(
          () -> {
            if (!monitor.isCanceled()) {
              listener.accept(found);
            }
          });
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }
}
