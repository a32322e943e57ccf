package org.optoboard.ui.internal.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.LatestTask;
import org.optoboard.plots.Studies;
import org.optoboard.study.StudyJob;
import org.optoboard.study.StudyResult;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.widgets.Column;
import org.optoboard.ui.internal.widgets.DataTable;
import org.optoboard.ui.internal.widgets.Notes;

/** The stored runs of a study. Selecting several lays their curves over each other. */
@SuppressWarnings("NullAway.Init") // createPartControl makes the widgets.
public final class StudyRunsView extends ViewPart {
  private static final int POLL_MILLIS = 200;
  private static final int TICKS = 100;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Simulator simulator = Sessions.get().simulator();
  private final LatestTask reading = new LatestTask("Stored runs", Failures::log);
  private Label status;
  private ProgressBar progress;
  private Button report;
  private DataTable<StudyResult> runs;
  private RunSections sections;
  private @Nullable Path study;
  private StoredRuns stored = StoredRuns.NONE;
  private String lastOutcome = "";

  @Override
  public void createPartControl(Composite parent) {
    SashForm thirds = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    Composite left = new Composite(thirds, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(left);
    status = Notes.add(left, "Open a study to see its runs.");
    progress = new ProgressBar(left, SWT.SMOOTH);
    progress.setMaximum(TICKS);
    progress.setVisible(false);
    GridDataFactory.fillDefaults().applyTo(progress);
    runs = new DataTable<>(left, StudyResult::hash, run -> stored.isOutOfDate(run));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(runs.control());
    runs.control().setToolTipText("Select several runs with Ctrl to overlay their curves.");
    runs.control().addListener(SWT.Selection, event -> showSelected());
    report = new Button(left, SWT.PUSH);
    report.setText("Open the Latest Report");
    report.setEnabled(false);
    report.addListener(SWT.Selection, event -> openReport());
    sections = new RunSections(thirds);
    thirds.setWeights(22, 14, 64);

    IResourceChangeListener onSave = event -> Screen.later(parent, this::reload);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onSave, IResourceChangeEvent.POST_CHANGE);
    parent.addDisposeListener(
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(onSave);
          reading.close();
        });
    StudyCommands.studyOf(getSite().getPage().getActiveEditor()).ifPresent(this::show);
  }

  void show(Path file) {
    if (!file.equals(study)) {
      study = file;
      lastOutcome = "";
      adopt(StoredRuns.NONE);
      StudyRunner.of(file).ifPresent(runner -> watch(file, runner));
    }
    reload();
  }

  void run(Path file) {
    show(file);
    if (StudyRunner.of(file).isEmpty()) {
      StudyRunner runner = new StudyRunner(file, simulator);
      runner.schedule();
      watch(file, runner);
    }
  }

  private void watch(Path file, StudyRunner runner) {
    if (progress.isDisposed()) {
      return;
    }
    boolean running = file.equals(study) && runner.getState() != Job.NONE;
    if (running != progress.getVisible()) {
      progress.setVisible(running);
      getSite().getService(IEvaluationService.class).requestEvaluation(Ids.PLUGIN);
    }
    if (running) {
      progress.setSelection((int) (TICKS * runner.share()));
      Notes.set(status, runner.getName() + "…");
      progress.getDisplay().timerExec(POLL_MILLIS, () -> watch(file, runner));
    } else if (file.equals(study)) {
      lastOutcome = runner.outcome();
      reload();
    }
  }

  private void reload() {
    Path file = study;
    if (file != null) {
      reading.submit(
          0,
          superseded -> {
            StoredRuns read = StoredRuns.read(file, simulator);
            Screen.later(status, () -> loaded(file, read));
          });
    }
  }

  private void loaded(Path file, StoredRuns read) {
    if (!file.equals(study)) {
      return;
    }
    if (!read.signature().equals(stored.signature())) {
      adopt(read);
    }
    report.setEnabled(Files.exists(reportOf(file)));
    if (StudyRunner.of(file).isEmpty()) {
      Notes.set(status, lastOutcome.isEmpty() ? summary(file) : lastOutcome);
    }
  }

  private void adopt(StoredRuns read) {
    stored = read;
    runs.show(
        List.of(
            new Column<>("Run", false, run -> TIME.format(run.created())),
            new Column<>(
                "Limits",
                false,
                run -> run.verdicts().isEmpty() ? null : run.passed() ? "kept" : "MISSED"),
            new Column<>(
                "Inputs", false, run -> read.isOutOfDate(run) ? "out of date" : "current")),
        read.runs());
    boolean anyCurrent = !read.runs().stream().allMatch(read::isOutOfDate);
    runs.select(run -> anyCurrent ? !read.isOutOfDate(run) : run.equals(read.runs().get(0)));
    showSelected();
  }

  private String summary(Path file) {
    if (!stored.problems().isEmpty()) {
      return Notes.warning(stored.problems().get(0));
    }
    return stored.runs().stream()
        .filter(run -> !stored.isOutOfDate(run))
        .findAny()
        .map(Studies::verdict)
        .orElse(file.getFileName() + " has not run with these inputs. Press F5.");
  }

  private void showSelected() {
    Map<String, StudyResult> chosen = new LinkedHashMap<>();
    runs.selection().forEach(run -> chosen.put(name(run, chosen.keySet()), run));
    sections.show(chosen, chosen.size() == 1 && stored.isOutOfDate(runs.selection().get(0)));
  }

  /** Runs of the same second differ in their inputs. */
  private static String name(StudyResult run, Set<String> taken) {
    String time = TIME.format(run.created());
    return taken.contains(time) ? time + " " + run.hash().substring(0, 4) : time;
  }

  private static Path reportOf(Path study) {
    return StudyJob.defaultFolder(study).resolve(Studies.REPORT);
  }

  private void openReport() {
    if (study != null && !Program.launch(reportOf(study).toString())) {
      MessageDialog.openInformation(
          getSite().getShell(), "Report", "No browser answered. The report is " + reportOf(study));
    }
  }

  @Override
  public void setFocus() {
    runs.control().setFocus();
  }
}
