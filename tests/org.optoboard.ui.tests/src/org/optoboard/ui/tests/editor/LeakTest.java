package org.optoboard.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.editor.view.BoardView;
import org.optoboard.model.board.Board;
import org.optoboard.ui.tests.CleanWorkbench;
import org.optoboard.ui.tests.Ui;

@ExtendWith(CleanWorkbench.class)
class LeakTest {
  private static final int ROUNDS = 50;

  /** The workbench remembers its latest selections and parts, however many there have been. */
  private static final int REMEMBERED = 3;

  private static final String LINK =
      """
      <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="50 um">
        <source id="tx" maxAngle="5 deg" polarSteps="4"/><straight length="9 mm"/><detector id="rx"/>
      </waveguide>""";

  private static Reference<Board> openEditAndClose() throws CoreException {
    IEditorPart editor = Ui.open("leak.opcb", Hand.board(LINK));
    BoardView view = editor.getAdapter(BoardView.class);
    view.select(List.of("w"));
    view.edit("Rename", board -> board.getLayers().get(0).setId("other"));
    Ui.settle();
    Ui.page().closeEditor(editor, false);
    return new WeakReference<>(view.board());
  }

  private static long widgets(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return 1 + Stream.of(children).mapToLong(LeakTest::widgets).sum();
  }

  /** Widgets, and images, fonts and other resources that were made since tracking began. */
  private static long handles() {
    Ui.settle();
    long resources =
        Stream.of(Ui.display().getDeviceData().objects)
            .filter(
                object ->
                    object instanceof Resource resource
                        && !(resource instanceof Color)
                        && !resource.isDisposed())
            .count();
    return resources + Stream.of(Ui.display().getShells()).mapToLong(LeakTest::widgets).sum();
  }

  @Test
  void fiftyEditorsLeaveNeitherBoardsNorHandlesBehind() throws Exception {
    Ui.display().setTracking(true);
    try {
      for (int round = 0; round < REMEMBERED; round++) {
        openEditAndClose();
      }
      long before = handles();
      List<Reference<Board>> boards = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        boards.add(openEditAndClose());
      }
      long gained = handles() - before;
      assertTrue(gained < ROUNDS / 5, gained + " handles were left");
      long alive = ROUNDS;
      for (int attempt = 0; attempt < 20 && alive > REMEMBERED; attempt++) {
        System.gc();
        Ui.settle();
        alive = boards.stream().filter(board -> board.get() != null).count();
      }
      assertTrue(alive <= REMEMBERED, alive + " boards are still in memory");
    } finally {
      Ui.display().setTracking(false);
    }
  }
}
