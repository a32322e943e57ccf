package org.optoboard.ui.internal.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Product;
import org.optoboard.engine.Simulator;
import org.optoboard.plots.Studies;
import org.optoboard.study.StudyJob;
import org.optoboard.study.StudyResult;
import org.optoboard.ui.internal.widgets.Notes;

/** Runs a study in the background, and stores its result and its report beside it. */
final class StudyRunner extends Job {
  private final Path study;
  private final Simulator simulator;
  private volatile double share;
  private volatile String outcome = "";

  StudyRunner(Path study, Simulator simulator) {
    super("Running " + study.getFileName());
    this.study = study;
    this.simulator = simulator;
  }

  /** Finds the runner of a study that is still at work. */
  static Optional<StudyRunner> of(Path study) {
    return Arrays.stream(Job.getJobManager().find(study)).map(StudyRunner.class::cast).findAny();
  }

  @Override
  public boolean belongsTo(Object family) {
    return study.equals(family);
  }

  double share() {
    return share;
  }

  /** Why it did not finish; empty if it did. */
  String outcome() {
    return outcome;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Progress progress =
        new Progress() {
          @Override
          public void report(double done) {
            share = done;
          }

          @Override
          public boolean cancelled() {
            return monitor.isCanceled() || !PlatformUI.isWorkbenchRunning();
          }
        };
    try {
      StudyJob job = StudyJob.load(study, simulator, Product.VERSION);
      Path folder = StudyJob.defaultFolder(study);
      StudyResult run = job.run(folder, simulator.request().threads(), progress);
      Studies.write(job, run, folder, false, Progress.NONE);
      ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (CancellationException stopped) {
      outcome = "Stopped. The next run goes on from the points that are finished.";
    } catch (InputException | IOException | CoreException e) {
      outcome = Notes.warning(String.valueOf(e.getMessage()));
    }
    return Status.OK_STATUS;
  }
}
