package org.optoboard.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.properties.PropertySheet;
import org.optoboard.plots.Chart;

/** Reads the workbench's views as a user would. */
final class Views {
  static final String RESULTS = "org.optoboard.ui.results";
  static final String PROBLEMS = "org.optoboard.ui.problems";

  private Views() {}

  static void show(String id) {
    try {
      Ui.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      fail(e);
    }
  }

  /** The visible table that has a column of that heading, if there is one. */
  static Optional<Table> table(String heading) {
    return Ui.all(Ui.window().getShell(), Table.class).stream()
        .filter(table -> headings(table).contains(heading))
        .findFirst();
  }

  /** The texts in a column, from the top; none if no table has it. */
  static List<String> column(String heading) {
    return table(heading)
        .map(
            table -> {
              int index = headings(table).indexOf(heading);
              return Arrays.stream(table.getItems()).map(row -> row.getText(index)).toList();
            })
        .orElse(List.of());
  }

  static List<String> headings(Table table) {
    return Arrays.stream(table.getColumns()).map(TableColumn::getText).toList();
  }

  /** Whether a row of the link table is set in italics. */
  static boolean looksStale(int row) {
    TableItem item = table("Detector").orElseThrow().getItem(row);
    return (item.getFont().getFontData()[0].getStyle() & SWT.ITALIC) != 0;
  }

  static void awaitText(String text) {
    Ui.await('"' + text + '"', () -> showsText(text));
  }

  static boolean showsText(String text) {
    return Ui.all(Ui.window().getShell(), Label.class).stream()
        .anyMatch(label -> label.getText().contains(text));
  }

  /** Opens the tab of an analysis, and returns its charts by title once they are there. */
  static Map<String, Chart> charts(String tab) {
    Ui.await("the tab " + tab, () -> tab(tab).isPresent());
    CTabItem item = tab(tab).orElseThrow();
    Rectangle bounds = item.getBounds();
    Ui.click(item.getParent(), bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (Canvas canvas : Ui.all(item.getParent(), Canvas.class)) {
      if (canvas.getData() instanceof Chart chart) {
        charts.put(chart.title(), chart);
      }
    }
    return charts;
  }

  private static Optional<CTabItem> tab(String label) {
    return Ui.all(Ui.window().getShell(), CTabFolder.class).stream()
        .flatMap(folder -> Arrays.stream(folder.getItems()))
        .filter(item -> item.getText().equals(label))
        .findAny();
  }

  /** Types a value into a row of the Properties view. */
  static void setProperty(String label, String value) {
    Ui.await("the property " + label, () -> property(label).isPresent());
    TreeItem row = property(label).orElseThrow();
    Tree tree = row.getParent();
    tree.showItem(row);
    Ui.settle();
    Rectangle cell = row.getBounds(1);
    Ui.click(tree, cell.x + cell.width / 2, cell.y + cell.height / 2);
    Ui.await("a field for " + label, () -> !Ui.all(tree, Text.class).isEmpty());
    Ui.input("key", "ctrl+a");
    Ui.input("type", value);
    Ui.input("key", "Return");
  }

  private static Optional<TreeItem> property(String label) {
    PropertySheet view = (PropertySheet) Ui.page().findView(IPageLayout.ID_PROP_SHEET);
    return Ui.all(view.getCurrentPage().getControl(), Tree.class).stream()
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .flatMap(category -> Arrays.stream(category.getItems()))
        .filter(row -> row.getText().equals(label))
        .findFirst();
  }
}
