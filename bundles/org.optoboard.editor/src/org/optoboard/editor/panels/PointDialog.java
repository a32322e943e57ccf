package org.optoboard.editor.panels;

import java.util.Optional;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.optoboard.editor.edit.Values;
import org.optoboard.geometry.Point;

/** Asks for a point, absolute or relative. */
public final class PointDialog {
  private PointDialog() {}

  /** Asks for a point; the text starts as given, and relative points count from {@code from}. */
  public static Optional<Point> ask(Shell shell, String title, String initial, Point from) {
    IInputValidator validator =
        text -> {
          try {
            Values.point(text, from);
            return null;
          } catch (IllegalArgumentException e) {
            return "Not a point yet: " + e.getMessage() + ".";
          }
        };
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            "Type x, y for a position or @dx, dy for a distance. Bare numbers are millimetres.",
            initial,
            validator) {
          @Override
          protected Control createContents(Composite parent) {
            Control contents = super.createContents(parent);
            if (initial.length() == 1) {
              // The first character was typed on the canvas; the next must not replace it.
              parent.getDisplay().asyncExec(() -> getText().setSelection(getText().getCharCount()));
            }
            return contents;
          }
        };
    return dialog.open() == Window.OK
        ? Optional.of(Values.point(dialog.getValue(), from))
        : Optional.empty();
  }
}
