package org.optoboard.ui.internal.routing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.optoboard.api.InputException;
import org.optoboard.editor.view.BoardView;
import org.optoboard.geometry.Layout;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Track;
import org.optoboard.ui.internal.session.BoardHandler;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.widgets.LongWork;
import org.optoboard.wiring.Connection;
import org.optoboard.wiring.Pair;
import org.optoboard.wiring.Wiring;

/** Joins the selected guides two by two, in the order of selection, as one undoable step. */
public final class AutoRouteHandler extends BoardHandler {
  private static final String TITLE = "Auto-route";

  @Override
  protected void execute(BoardSession session, IWorkbenchWindow window) throws InputException {
    BoardView view = session.view();
    List<Track> tracks = view.selectedTracks();
    if (tracks.isEmpty() || tracks.size() % 2 != 0) {
      MessageDialog.openInformation(
          window.getShell(),
          TITLE,
          "Select the two ends to join, such as a laser array and a photodiode array: click one,"
              + " and the other with Shift. Further pairs are routed in the order of selection.");
      return;
    }
    List<Pair> pairs =
        IntStream.range(0, tracks.size() / 2)
            .mapToObj(i -> Pair.between(tracks.get(2 * i), tracks.get(2 * i + 1)))
            .toList();
    Board copy = EcoreUtil.copy(view.board());
    Layout routed = view.layout();
    Optional<List<Connection>> routes =
        LongWork.run(
            window.getShell(),
            TITLE,
            progress -> Wiring.connect(copy, pairs, OptionalDouble.empty(), progress));
    if (routes.isPresent()) {
      if (!routed.equals(view.layout())) {
        throw new InputException("The board was reloaded while it was being routed.");
      }
      apply(routes.get(), view);
    }
  }

  private static void apply(List<Connection> routes, BoardView view) throws InputException {
    Optional<String> refusal =
        view.edit(TITLE, board -> routes.forEach(route -> route.applyTo(board)));
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    view.select(routes.stream().map(Connection::guide).toList());
  }
}
