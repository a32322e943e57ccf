package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class StudyFormTest {
  private static final String BOARD =
      """
      <board xmlns="urn:optoboard:board:1" wavelength="850 nm">
        <material id="a" index="1.56"/><material id="b" index="1.54"/>
        <layer id="l" core="a" cladding="b" height="50 um">
          <waveguide id="w" x="0 mm" y="0 mm" heading="0 deg" width="50 um">
            <source id="tx" maxAngle="5 deg"/><straight length="9 mm"/><detector id="rx"/>
          </waveguide>
        </layer>
      </board>""";

  private static <T extends Control> Stream<T> shown(Class<T> type) {
    return Ui.all(Ui.window().getShell(), type).stream();
  }

  private static Text field(String help) {
    return shown(Text.class)
        .filter(text -> String.valueOf(text.getToolTipText()).startsWith(help))
        .findFirst()
        .orElseThrow();
  }

  private static void awaitMessage(String part) {
    Ui.await(part, () -> shown(Label.class).anyMatch(label -> label.getText().contains(part)));
  }

  @Test
  void aNewStudyIsFilledInCheckedUndoneAndSaved() throws Exception {
    Ui.open("studied.opcb", BOARD);
    Ui.inDialog(
        () -> Ui.execute("org.optoboard.ui.newStudy"), dialog -> Ui.press(dialog, "Finish"));
    IEditorPart editor = Ui.page().getActiveEditor();
    Combo adder =
        shown(Combo.class)
            .filter(combo -> combo.getText().equals("Add…"))
            .findFirst()
            .orElseThrow();
    adder.select(
        IntStream.range(0, adder.getItemCount())
            .filter(i -> adder.getItem(i).startsWith("Eye"))
            .findFirst()
            .orElseThrow());
    adder.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
    Ui.press(Ui.window().getShell(), "Add");
    Ui.settle();
    field("The id of the source").setText("absent");
    awaitMessage("absent");
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("", field("The id of the source").getText());
    field("The id of the source").setText("t*");
    assertTrue(editor.isDirty());
    Ui.page().saveEditor(editor, false);
    assertFalse(editor.isDirty());
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <study xmlns="urn:optoboard:study:1" title="study" board="studied.opcb">
          <link source="t*"/>
          <analysis id="eye"/>
        </study>
        """,
        Files.readString(editor.getAdapter(Path.class)));
  }
}
