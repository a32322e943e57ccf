package org.optoboard.editor.panels;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxCellEditor;
import org.eclipse.jface.viewers.ColorCellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.edit.Deletion;
import org.optoboard.editor.edit.Values;
import org.optoboard.editor.paint.Colours;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Named;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

/** A table that edits a list of layers or of materials, one row each. */
final class ElementTable<T extends Named> {
  private final Board board;
  private final EList<T> elements;
  private final Consumer<Edit> edits;
  private final TableViewer viewer;
  private final ResourceManager images;

  /** {@code edits} makes the changes, and refreshes the table afterwards. */
  ElementTable(
      Composite parent,
      Board board,
      EList<T> elements,
      EClass type,
      Edit adder,
      Consumer<Edit> edits) {
    this.board = board;
    this.elements = elements;
    this.edits = edits;
    Composite holder = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(900, 150).applyTo(holder);
    viewer = new TableViewer(holder, SWT.BORDER | SWT.FULL_SELECTION);
    images = new LocalResourceManager(JFaceResources.getResources(), holder);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    for (Field field : Schema.fields(type)) {
      layout.setColumnData(
          column(field),
          new ColumnWeightData(Math.max(field.isReference() ? 13 : 8, field.label().length()), 60));
    }
    viewer.setInput(elements);
    Composite buttons = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(buttons);
    button(buttons, "Add", () -> edits.accept(adder));
    button(
        buttons,
        "Remove",
        () -> selected(element -> edits.accept(() -> Deletion.delete(List.of(element)))));
    if (type.equals(BoardPackage.Literals.LAYER)) {
      button(buttons, "Move Up", () -> selected(element -> shift(element, -1)));
      button(buttons, "Move Down", () -> selected(element -> shift(element, 1)));
    }
  }

  void refresh() {
    viewer.refresh();
  }

  private void shift(T element, int rows) {
    int index = elements.indexOf(element) + rows;
    if (index >= 0 && index < elements.size()) {
      edits.accept(() -> elements.move(index, element));
    }
  }

  private void selected(Consumer<T> action) {
    int index = viewer.getTable().getSelectionIndex();
    if (index >= 0) {
      action.accept(elements.get(index));
    }
  }

  private static void button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }

  private TableColumn column(Field field) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(field.label());
    column.getColumn().setToolTipText(field.help());
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            element -> text((Element) element, field),
            element -> isColour(field) ? images.get(Icons.of((Element) element)) : null));
    column.setEditingSupport(new Cell(field));
    return column.getColumn();
  }

  private static String text(Element element, Field field) {
    String shown = Values.shown(element, field);
    if (isSwitch(field)) {
      return Boolean.parseBoolean(shown) ? "☑" : "☐";
    }
    return shown.isEmpty() && !field.name().equals("catalogue") && !field.name().equals("file")
        ? "auto"
        : shown;
  }

  private static boolean isSwitch(Field field) {
    return field.choices().contains("true");
  }

  private static boolean isColour(Field field) {
    return field.feature().equals(BoardPackage.Literals.LAYER__COLOUR);
  }

  /** Edits one column. */
  private final class Cell extends EditingSupport {
    private final Field field;

    Cell(Field field) {
      super(viewer);
      this.field = field;
    }

    @Override
    protected boolean canEdit(Object element) {
      return true;
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
      Table table = viewer.getTable();
      List<String> choices = Values.choices(board, field);
      if (isSwitch(field)) {
        return new CheckboxCellEditor(table);
      }
      if (isColour(field)) {
        return new ColorCellEditor(table);
      }
      return choices.isEmpty() ? new TextCellEditor(table) : new ChoiceEditor(table, choices);
    }

    @Override
    protected Object getValue(Object element) {
      if (isColour(field)) {
        int rgb = Colours.of((Layer) element);
        return new RGB(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
      }
      String shown = Values.shown((Element) element, field);
      return isSwitch(field) ? Boolean.valueOf(shown) : shown;
    }

    @Override
    protected void setValue(Object element, Object value) {
      if (!value.equals(getValue(element))) {
        String text =
            value instanceof RGB rgb
                ? String.format("#%02x%02x%02x", rgb.red, rgb.green, rgb.blue)
                : value.toString();
        edits.accept(() -> Values.set((Element) element, field, text));
      }
    }
  }
}
