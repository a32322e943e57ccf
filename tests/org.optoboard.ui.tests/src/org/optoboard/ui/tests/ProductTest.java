package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ProductTest {
  @Test
  void theMenuBarHasOnlyOurMenus() {
    assertEquals(
        List.of("File", "Edit", "View", "Design", "Simulate", "Window", "Help"), Ui.entries());
    assertEquals(
        List.of(
            "New Board…",
            "New Study…",
            "New Project…",
            "Open Board…",
            "Open Example",
            "Save",
            "Save As...",
            "Save All",
            "Import…",
            "Export",
            "Close Editor",
            "Close All Editors",
            "Exit"),
        Ui.entries("File"));
  }

  @Test
  void everyExampleOpensSimulatesAndHasNoFindings() {
    List<String> examples = Ui.entries("File", "Open Example");
    assertTrue(examples.contains("bend.opcb"), examples.toString());
    for (String example : examples.stream().filter(name -> name.endsWith(".opcb")).toList()) {
      Ui.choose("File", "Open Example", example);
      assertEquals(example, Ui.page().getActiveEditor().getTitle());
      Views.show(Views.RESULTS);
      Views.awaitText("up to date");
      assertFalse(Views.column("Loss (dB)").contains("–"), example);
      Views.show(Views.PROBLEMS);
      Views.awaitText("No findings in " + example);
    }
  }
}
