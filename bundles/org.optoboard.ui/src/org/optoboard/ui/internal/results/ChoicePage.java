package org.optoboard.ui.internal.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Extension;
import org.optoboard.ui.internal.widgets.Notes;

/** A list of contributions to tick, and beside it the form of the one that is selected. */
final class ChoicePage {
  private static final int LIST_WIDTH = 210;

  private final Composite page;
  private final Table list;
  private final Composite forms;
  private final StackLayout stack = new StackLayout();
  private final Runnable onChange;

  private record Choice(String id, Control panel, ParameterForm form) {}

  /** Makes an empty page, on which either any number can be ticked or just one. */
  ChoicePage(Composite parent, boolean single, Runnable onChange) {
    this.onChange = onChange;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(14, 0).applyTo(page);
    list = new Table(page, SWT.CHECK | SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(false, true).hint(LIST_WIDTH, SWT.DEFAULT).applyTo(list);
    forms = new Composite(page, SWT.NONE);
    forms.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(forms);
    list.addListener(
        SWT.Selection,
        event -> {
          if (single) {
            Arrays.stream(list.getItems())
                .forEach(item -> item.setChecked(item.equals(event.item)));
          }
          select((TableItem) event.item);
          onChange.run();
        });
  }

  Control control() {
    return page;
  }

  /** Offers a contribution, ticked if values are given. */
  void add(Extension.Info info, Configurable contribution, @Nullable Map<String, String> given) {
    Composite panel = new Composite(forms, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(panel);
    Notes.addDescription(panel, info.description());
    ParameterForm form =
        new ParameterForm(
            panel, contribution.parameters(), given == null ? Map.of() : given, onChange);
    TableItem item = new TableItem(list, SWT.NONE);
    item.setText(info.label());
    item.setChecked(given != null);
    item.setData(new Choice(info.id(), panel, form));
    if (given != null && stack.topControl == null) {
      select(item);
    }
  }

  private void select(TableItem item) {
    list.setSelection(item);
    stack.topControl = ((Choice) item.getData()).panel();
    forms.layout();
  }

  /** The values of each ticked contribution, by its id. */
  Map<String, Map<String, String>> ticked() throws InputException {
    Map<String, Map<String, String>> ticked = new LinkedHashMap<>();
    for (TableItem item : list.getItems()) {
      if (item.getChecked() && item.getData() instanceof Choice choice) {
        ticked.put(choice.id(), choice.form().values());
      }
    }
    return ticked;
  }
}
