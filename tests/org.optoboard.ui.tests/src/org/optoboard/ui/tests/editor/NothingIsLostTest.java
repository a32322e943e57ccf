package org.optoboard.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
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

  @Test
  void unsavedWorkComesBack() throws Exception {
    Hand hand = Hand.open("killed.opcb", GUIDE);
    edit(hand);
    kill(hand.editor);
    Hand again = Hand.open("killed.opcb", GUIDE);
    assertEquals("mine", again.tracks().get(0).getId());
    assertTrue(again.editor.isDirty() && shows("recovered"));
  }

  @Test
  void anUnsavedStudyComesBackAndCanBeSavedUnderAnotherName() throws Exception {
    String text =
        "<study xmlns='urn:optoboard:study:1' title='Old'><analysis id='material'/></study>";
    IFile file = Ui.write("killed.study", text);
    IEditorPart first = IDE.openEditor(Ui.page(), file);
    Ui.settle();
    field("Old").setText("Mine");
    kill(first);

    IEditorPart again = IDE.openEditor(Ui.page(), file);
    Ui.settle();
    assertTrue(again.isDirty() && shows("recovered"));
    Ui.inDialog(
        again::doSaveAs,
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("rescued");
          Ui.press(dialog, "OK");
        });
    Path original = file.getLocation().toPath();
    assertEquals(text, Files.readString(original));
    assertEquals(
        text.replace("'Old'", "\"Mine\""),
        Files.readString(original.resolveSibling("rescued.study")));
    assertEquals("rescued.study", again.getTitle());
    assertFalse(again.isDirty());
    Ui.await("the copy to go", () -> files(recoveryFolder()).isEmpty());
  }

  private static Text field(String value) {
    return Ui.all(Ui.window().getShell(), Text.class).stream()
        .filter(field -> field.getText().equals(value))
        .findFirst()
        .orElseThrow();
  }

  /** A killed process leaves its recovery folder behind, so this puts that folder back. */
  private static void kill(IEditorPart editor) throws IOException {
    Path folder = recoveryFolder();
    Ui.await(
        "the copy",
        () -> files(folder).stream().anyMatch(file -> file.toString().endsWith(".origin")));
    Map<Path, byte[]> left = new HashMap<>();
    for (Path file : files(folder)) {
      left.put(file, Files.readAllBytes(file));
    }
    Ui.page().closeEditor(editor, false);
    Ui.await("the copy to go", () -> files(folder).isEmpty());
    for (Map.Entry<Path, byte[]> file : left.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
  }

  private static Path recoveryFolder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(BoardView.class))
        .toPath()
        .resolve("recovery");
  }

  private static List<Path> files(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .toList();
  }
}
