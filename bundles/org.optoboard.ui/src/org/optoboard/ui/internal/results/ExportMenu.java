package org.optoboard.ui.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Export;
import org.optoboard.engine.Extension;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.widgets.LongWork;

/** One menu entry for each format that the board in front can be exported in. */
public final class ExportMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Export.formats().all().stream().map(ExportMenu::item).toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Extension<Exporter> format) {
    Optional<BoardView> board =
        Sessions.get().active().map(BoardSession::view).filter(view -> !view.isBroken());
    Action action =
        new Action(format.info().label() + " (." + format.id() + ")…") {
          @Override
          public void run() {
            try {
              export(board.orElseThrow(), format, Display.getCurrent().getActiveShell());
            } catch (InputException | IOException e) {
              Failures.show("Cannot export", e);
            }
          }
        };
    action.setEnabled(board.isPresent());
    return new ActionContributionItem(action);
  }

  private static void export(BoardView board, Extension<Exporter> format, Shell shell)
      throws InputException, IOException {
    List<Parameter<?>> parameters = format.get().parameters();
    String scope = "Export " + board.file().getFileName() + " as it is drawn now.";
    Optional<Map<String, String>> given =
        parameters.isEmpty()
            ? Optional.of(Map.of())
            : new ArgumentsDialog(shell, format.info(), scope, "Export…", parameters)
                .suggesting(selectedSource(board))
                .ask();
    if (given.isEmpty()) {
      return;
    }
    Sessions sessions = Sessions.get();
    Export export =
        new Export(board.file(), board.layout(), sessions.simulator(), sessions.request());
    if (LongWork.run(shell, "Export", progress -> export.run(format, given.get(), progress))
        .isEmpty()) {
      return;
    }
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + format.info().label());
    dialog.setFilterPath(String.valueOf(board.file().getParent()));
    dialog.setFileName(export.name() + "." + format.id());
    Optional<Path> main = dialog.openDialog().map(Path::of);
    if (main.isPresent() && mayReplace(export.targets(main.get()), shell)) {
      export.save(main.get());
    }
  }

  private static Map<String, String> selectedSource(BoardView board) {
    Set<String> guides = board.selectedGuides();
    return board.layout().sources().stream()
        .filter(source -> guides.isEmpty() || guides.contains(source.site().guide()))
        .findFirst()
        .map(source -> Map.of("source", source.id()))
        .orElse(Map.of());
  }

  private static boolean mayReplace(List<Path> targets, Shell shell) {
    String existing =
        targets.stream()
            .filter(Files::exists)
            .map(Path::toString)
            .collect(Collectors.joining("\n"));
    return existing.isEmpty()
        || MessageDialog.openConfirm(shell, "Export", "Replace what exists?\n\n" + existing);
  }
}
