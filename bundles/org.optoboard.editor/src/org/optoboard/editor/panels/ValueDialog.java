package org.optoboard.editor.panels;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.edit.Values;
import org.optoboard.geometry.Point;

/** Asks for one typed value, and says what is wrong with it while it is typed. */
public final class ValueDialog extends InputDialog {
  private ValueDialog(
      Shell shell, String title, String prompt, String initial, Function<String, ?> parser) {
    super(shell, title, prompt, initial, text -> complaint(parser, text));
  }

  /** Asks for a value; the parser throws {@link IllegalArgumentException} with the cause. */
  public static <T> Optional<T> ask(
      Shell shell, String title, String prompt, String initial, Function<String, T> parser) {
    ValueDialog dialog = new ValueDialog(shell, title, prompt, initial, parser);
    return dialog.open() == OK ? Optional.of(parser.apply(dialog.getValue())) : Optional.empty();
  }

  /** Asks for a point; a relative one counts from {@code from}. */
  public static Optional<Point> askPoint(Shell shell, String title, String initial, Point from) {
    return ask(
        shell,
        title,
        "Type x, y for a position or @dx, dy for a distance. Bare numbers are millimetres.",
        initial,
        text -> Values.point(text, from));
  }

  @Override
  public void create() {
    super.create();
    Text text = getText();
    if (text.getCharCount() == 1) {
      // That character was typed on the canvas; the next must not replace it.
      text.getDisplay().asyncExec(() -> text.setSelection(text.getCharCount()));
    }
  }

  private static @Nullable String complaint(Function<String, ?> parser, String text) {
    try {
      Objects.requireNonNull(parser.apply(text));
      return null;
    } catch (IllegalArgumentException e) {
      return "Not valid yet: " + e.getMessage() + ".";
    }
  }
}
