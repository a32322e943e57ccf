package org.optoboard.ui.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Extension;
import org.optoboard.model.board.Board;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.widgets.LongWork;
import org.optoboard.wiring.Connection;
import org.optoboard.wiring.Import;

/** Asks for a file and its settings, and adds it to the board as one undoable step. */
public final class ImportHandler extends BoardHandler {
  private static final String TITLE = "Import";

  /** What was read and routed, or why that failed. */
  private record Outcome(@Nullable Imported imported, List<Connection> routes, String problem) {}

  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window) throws InputException {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText(TITLE);
    dialog.setFilterPath(String.valueOf(session.view().file().getParent()));
    dialog.setFilterNames("Outlines, centre lines, ports and materials");
    dialog.setFilterExtensions(
        Import.extensions().stream()
            .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
            .map(extension -> "*." + extension)
            .collect(Collectors.joining(";")));
    Optional<String> file = dialog.openDialog();
    if (file.isPresent()) {
      importFile(Path.of(file.get()), session.view(), window.getShell());
    }
  }

  /** Asks again, with the reason, until the file is read or the user gives up. */
  private static void importFile(Path file, BoardView view, Shell shell) throws InputException {
    List<Extension<Importer>> importers = Import.forFile(file);
    ImportDialog.Settings settings = new ImportDialog.Settings(importers.get(0), Map.of());
    String problem = "";
    while (true) {
      Optional<ImportDialog.Settings> answer =
          new ImportDialog(shell, file, importers, settings, problem).ask();
      Board copy = EcoreUtil.copy(view.board());
      Outcome outcome =
          answer
              .flatMap(
                  chosen ->
                      LongWork.run(
                          shell, TITLE, progress -> rehearse(chosen, file, copy, progress)))
              .orElse(null);
      if (outcome == null) {
        return;
      }
      if (outcome.imported() != null) {
        apply(outcome.imported(), outcome.routes(), view);
        MessageDialog.openInformation(
            shell,
            TITLE,
            String.join("\n", Import.summary(outcome.imported()).stream().limit(30).toList()));
        return;
      }
      settings = answer.orElseThrow();
      problem = outcome.problem().replace(file.toString(), String.valueOf(file.getFileName()));
    }
  }

  private static Outcome rehearse(
      ImportDialog.Settings settings, Path file, Board copy, Progress progress) {
    try {
      Imported imported = Import.read(settings.importer(), file, settings.values(), progress);
      Import.apply(imported, copy);
      return new Outcome(imported, Import.route(imported, copy, progress), "");
    } catch (InputException e) {
      return new Outcome(null, List.of(), String.valueOf(e.getMessage()));
    }
  }

  private static void apply(Imported imported, List<Connection> routes, BoardView view)
      throws InputException {
    Optional<String> refusal =
        view.edit(
            TITLE,
            board -> {
              try {
                Import.apply(imported, board);
              } catch (InputException e) {
                throw new IllegalStateException("The board changed while the file was read", e);
              }
              routes.forEach(route -> route.applyTo(board));
            });
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    view.showAll();
  }
}
