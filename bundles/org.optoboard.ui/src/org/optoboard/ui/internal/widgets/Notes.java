package org.optoboard.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Lines of text in a grid layout, which wrap, and take no room while they are empty. */
public final class Notes {
  private static final int DIALOG_WIDTH = 560;

  private Notes() {}

  /** Adds one to a parent with a grid layout. */
  public static Label add(Composite parent, String text) {
    Label note = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(6, 3)
        .applyTo(note);
    set(note, text);
    return note;
  }

  /** Adds a text that stays, to a dialog whose size comes from its contents. */
  public static void addDescription(Composite parent, String text) {
    GridDataFactory.fillDefaults().hint(DIALOG_WIDTH, SWT.DEFAULT).applyTo(add(parent, text));
  }

  /** Changes its text. */
  public static void set(Label note, String text) {
    String literal = text.replace("&", "&&");
    GridData place = (GridData) note.getLayoutData();
    if (!literal.equals(note.getText()) || place.exclude != text.isEmpty()) {
      note.setText(literal);
      note.setVisible(!text.isEmpty());
      place.exclude = text.isEmpty();
      note.requestLayout();
    }
  }

  /** A warning, set off from other text. */
  public static String warning(String text) {
    return "⚠ " + text;
  }
}
