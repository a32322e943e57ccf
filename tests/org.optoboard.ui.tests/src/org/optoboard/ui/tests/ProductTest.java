package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ProductTest {
  @Test
  void theMenuBarHasOnlyOurMenus() {
    assertEquals(
        List.of("File", "Edit", "View", "Design", "Simulate", "Window", "Help"),
        labels(Ui.window().getShell().getMenuBar()));
  }

  private static List<String> labels(Menu menu) {
    return Arrays.stream(menu.getItems())
        .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
        .filter(label -> !label.isEmpty())
        .toList();
  }
}
