package org.optoboard.editor.panels;

import java.util.List;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list whose value is the chosen text, applied as soon as it is chosen. */
final class ChoiceEditor extends ComboBoxCellEditor {
  ChoiceEditor(Composite parent, List<String> choices) {
    super(parent, choices.toArray(String[]::new), SWT.READ_ONLY);
    CCombo combo = (CCombo) getControl();
    combo.addListener(
        SWT.Selection,
        event -> {
          if (!combo.getListVisible()) {
            focusLost();
          }
        });
  }

  @Override
  protected Object doGetValue() {
    int index = (Integer) super.doGetValue();
    return index < 0 ? "" : getItems()[index];
  }

  @Override
  protected void doSetValue(Object value) {
    super.doSetValue(List.of(getItems()).indexOf(value.toString()));
  }
}
