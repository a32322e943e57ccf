package org.optoboard.ui.internal.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.live.LatestTask;
import org.optoboard.plots.ResultFiles;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Screen;
import org.optoboard.ui.internal.results.ParameterForm;
import org.optoboard.ui.internal.widgets.Notes;
import org.optoboard.ui.internal.widgets.ResultPane;

/** An analysis that needs no board: its form, and beside it a result that follows the typing. */
final class SolveWindow {
  private static final long TYPING_PAUSE_MILLIS = 400;

  private final Simulator simulator;
  private final String id;
  private final LatestTask solving = new LatestTask("Solving", Failures::log);
  private final Shell shell;
  private final ParameterForm form;
  private final Label status;
  private final Text command;
  private final Button export;
  private final Composite holder;
  private @Nullable ResultPane pane;
  private @Nullable Result result;

  SolveWindow(
      Shell parent, Simulator simulator, Extension.Info info, List<Parameter<?>> parameters) {
    this.simulator = simulator;
    id = info.id();
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText(info.label());
    shell.setImages(parent.getImages());
    shell.addDisposeListener(event -> solving.close());
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(shell);

    ScrolledComposite scroller = new ScrolledComposite(shell, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 100).applyTo(scroller);
    Composite left = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(left);
    Notes.addDescription(left, info.description());
    form = new ParameterForm(left, parameters, Map.of(), () -> solve(TYPING_PAUSE_MILLIS));
    status = Notes.add(left, "");
    scroller.setContent(left);
    scroller.setExpandVertical(true);
    left.pack();
    int width = left.getSize().x;
    scroller.setMinHeight(left.getSize().y + 60);

    holder = new Composite(shell, SWT.BORDER);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    command = new Text(shell, SWT.READ_ONLY | SWT.BORDER);
    command.setToolTipText("The same on the command line");
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(command);
    export = new Button(shell, SWT.PUSH);
    export.setText("Export Data and Plots…");
    export.setEnabled(false);
    export.addListener(SWT.Selection, event -> export());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(export);

    Rectangle around = parent.getBounds();
    shell.setBounds(
        around.x + around.width / 20,
        around.y + around.height / 10,
        around.width * 9 / 10,
        around.height * 4 / 5);
  }

  void open() {
    shell.open();
    solve(0);
  }

  private void solve(long pauseMillis) {
    if (pane != null) {
      pane.setStale(true);
    }
    export.setEnabled(false);
    try {
      Map<String, String> given = form.values();
      StringBuilder line = new StringBuilder("optoboard solve " + id);
      given.forEach(
          (name, value) ->
              line.append(
                  value.contains(" ")
                      ? " \"%s=%s\"".formatted(name, value)
                      : " " + name + "=" + value));
      command.setText(line.toString());
      Notes.set(status, "Solving… Closing the window stops it.");
      solving.submit(pauseMillis, progress -> work(given, progress));
    } catch (InputException e) {
      solving.cancel();
      Notes.set(status, Notes.warning(String.valueOf(e.getMessage())));
    }
  }

  /** Runs in the background. */
  private void work(Map<String, String> given, Progress progress) {
    Runnable outcome;
    try {
      Result solved = simulator.solve(id, given, true, progress);
      outcome = () -> show(solved);
    } catch (InputException e) {
      outcome = () -> Notes.set(status, Notes.warning(String.valueOf(e.getMessage())));
    }
    progress.check();
    Screen.later(shell, outcome);
  }

  private void show(Result solved) {
    if (pane != null) {
      pane.control().dispose();
    }
    result = solved;
    pane = new ResultPane(holder, solved);
    holder.requestLayout();
    export.setEnabled(true);
    Notes.set(status, "");
  }

  private void export() {
    Optional<Path> folder = new DirectoryDialog(shell).openDialog().map(Path::of);
    try {
      if (folder.isPresent() && result != null) {
        ResultFiles.write(result, folder.get(), false);
      }
    } catch (IOException e) {
      Failures.show("Cannot export", e);
    }
  }
}
