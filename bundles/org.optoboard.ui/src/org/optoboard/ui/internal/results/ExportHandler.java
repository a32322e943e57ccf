package org.optoboard.ui.internal.results;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.plots.ResultFiles;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.widgets.LongWork;

/** Simulates with plots, and writes the files that {@code optoboard run --out} does. */
public final class ExportHandler extends BoardHandler {
  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window) {
    DirectoryDialog dialog = new DirectoryDialog(window.getShell());
    dialog.setText("Export Results to a Folder");
    dialog.setFilterPath(String.valueOf(session.view().file().getParent()));
    Optional<Path> folder = dialog.openDialog().map(Path::of);
    if (folder.isEmpty()) {
      return;
    }
    Layout layout = session.view().layout();
    Simulator simulator = Sessions.get().simulator();
    Request request = Sessions.get().request().withPlots(true);
    LongWork.run(
        window.getShell(),
        "Exporting results",
        progress -> {
          Simulation simulation = simulator.simulate(layout, request, progress.step(0, 0.5));
          ResultFiles.write(simulation, folder.get(), false, progress.step(0.5, 1));
          return simulation;
        });
  }
}
