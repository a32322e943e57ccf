package org.optoboard.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.optoboard.editor.view.BoardView;
import org.optoboard.model.io.AtomicFiles;
import org.optoboard.ui.tests.CleanWorkbench;
import org.optoboard.ui.tests.Ui;
import org.osgi.framework.FrameworkUtil;

@ExtendWith(CleanWorkbench.class)
class NothingIsLostTest {
  private static final String GUIDE =
      "<waveguide id='w' x='0 mm' y='0 mm' heading='0 deg' width='50 um'><straight length='9 mm'/></waveguide>";

  private static BoardView view(IEditorPart editor) {
    return editor.getAdapter(BoardView.class);
  }

  private static void edit(Hand hand) {
    view(hand.editor).edit("Rename", board -> hand.tracks().get(0).setId("mine"));
  }

  private static boolean shows(String text) {
    return Ui.all(Ui.window().getShell(), Label.class).stream()
        .anyMatch(label -> label.getText().contains(text));
  }

  @Test
  void aDirtyEditorAsksBeforeClosing() throws Exception {
    Hand hand = Hand.open("ask.opcb", GUIDE);
    Path file = view(hand.editor).file();
    edit(hand);
    Ui.inDialog(() -> Ui.page().closeEditor(hand.editor, true), dialog -> Ui.press(dialog, "Save"));
    assertEquals(Hand.board(GUIDE.replace("'w'", "\"mine\"")), Files.readString(file));
  }

  @Test
  void aChangeOnDiskIsLoadedOrOfferedIfThereAreEdits() throws Exception {
    Hand hand = Hand.open("disk.opcb", GUIDE);
    Path file = view(hand.editor).file();
    AtomicFiles.write(
        file, Hand.board(GUIDE.replace("'w'", "'theirs'")).getBytes(StandardCharsets.UTF_8));
    Ui.await("the reload", () -> hand.text().contains("theirs"));
    edit(hand);
    AtomicFiles.write(file, Hand.board("").getBytes(StandardCharsets.UTF_8));
    Ui.await("the notice", () -> shows("changed on disk"));
    Ui.inDialog(
        () -> hand.editor.doSave(new NullProgressMonitor()), dialog -> Ui.press(dialog, "No"));
    assertEquals(Hand.board(""), Files.readString(file));
    assertTrue(hand.text().contains("mine"));
    Ui.press(Ui.window().getShell(), "Reload");
    assertEquals(List.of(), hand.tracks());
    assertFalse(hand.editor.isDirty());
  }

  @Test
  void aBrokenFileShowsItsErrorUntilItIsRepaired() throws Exception {
    IEditorPart editor = Ui.open("broken.opcb", Hand.board(GUIDE.replace("straight", "strait")));
    assertTrue(shows("Line 3: unknown element <strait>"));
    assertFalse(editor.isSaveAsAllowed());
    Files.writeString(view(editor).file(), Hand.board(GUIDE));
    Ui.await("the repaired board", () -> !view(editor).isBroken());
    assertEquals(1, Hand.on(editor).tracks().size());
  }

  /** A killed process leaves its recovery folder behind, so the test puts that folder back. */
  @Test
  void unsavedWorkComesBack() throws Exception {
    Path folder =
        Platform.getStateLocation(FrameworkUtil.getBundle(BoardView.class))
            .toPath()
            .resolve("recovery");
    Hand hand = Hand.open("killed.opcb", GUIDE);
    edit(hand);
    Ui.await(
        "the copy",
        () -> files(folder).stream().anyMatch(file -> file.toString().endsWith(".origin")));
    Map<Path, byte[]> left = new HashMap<>();
    for (Path file : files(folder)) {
      left.put(file, Files.readAllBytes(file));
    }
    Ui.page().closeEditor(hand.editor, false);
    Ui.await("the copy to go", () -> files(folder).isEmpty());
    for (Map.Entry<Path, byte[]> file : left.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
    Hand again = Hand.open("killed.opcb", GUIDE);
    assertEquals("mine", again.tracks().get(0).getId());
    assertTrue(again.editor.isDirty() && shows("recovered"));
  }

  private static List<Path> files(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .toList();
  }
}
