package org.optoboard.editor.panels;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.optoboard.model.io.BoardFileException;

/** Stands in for the canvas when a file cannot be read: the cause, and the text at its line. */
public final class ErrorPage {
  private static final int CONTEXT_LINES = 200;
  private static final int LONGEST_LINE = 400;

  private final Composite page;
  private final Label title;
  private final Label cause;
  private final StyledText source;

  public ErrorPage(Composite parent, Runnable editAsText, Runnable retry) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(20, 16).spacing(8, 10).applyTo(page);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(200, SWT.DEFAULT);
    title = new Label(page, SWT.WRAP);
    title.setFont(JFaceResources.getHeaderFont());
    wide.applyTo(title);
    cause = new Label(page, SWT.WRAP);
    wide.applyTo(cause);
    source = new StyledText(page, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    source.setFont(JFaceResources.getTextFont());
    wide.copy().grab(true, true).hint(200, 50).applyTo(source);
    button("Edit as Text", editAsText);
    button("Try Again", retry);
  }

  /** The page. */
  public Control control() {
    return page;
  }

  /** Shows a failure with the text of the file, which may be empty. */
  public void show(String name, BoardFileException failure, String text) {
    title.setText(LegacyActionTools.escapeMnemonics(name + " cannot be opened"));
    cause.setText(
        LegacyActionTools.escapeMnemonics(
            (failure.line() > 0 ? "Line " + failure.line() + ": " : "") + failure.reason()));
    int first = Math.max(1, failure.line() - CONTEXT_LINES);
    List<String> lines = text.lines().skip(first - 1L).limit(2L * CONTEXT_LINES).toList();
    source.setText(
        IntStream.range(0, lines.size())
            .mapToObj(i -> numbered(first + i, lines.get(i)))
            .collect(Collectors.joining("\n")));
    page.layout();
    int index = Math.min(failure.line() - first, lines.size() - 1);
    if (index >= 0) {
      source.setStyleRange(
          new StyleRange(
              source.getOffsetAtLine(index),
              source.getLine(index).length(),
              new Color(0, 0, 0),
              null));
      source.setLineBackground(index, 1, new Color(255, 205, 200));
      source.setTopIndex(Math.max(0, index - 5));
    }
  }

  private static String numbered(int number, String line) {
    return String.format(
        Locale.ROOT,
        "%5d  %s",
        number,
        line.substring(0, Math.min(LONGEST_LINE, line.length())).replace("\0", ""));
  }

  private void button(String label, Runnable action) {
    Button button = new Button(page, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
  }
}
