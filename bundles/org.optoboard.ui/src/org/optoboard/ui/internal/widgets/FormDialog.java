package org.optoboard.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/**
 * A dialog that says what is wrong as the user types, and cannot be confirmed until nothing is.
 *
 * @param <T> what it asks for
 */
public abstract class FormDialog<T> extends TitleAreaDialog {
  private final String title;
  private final String description;
  private final String verb;
  private @Nullable T answer;

  /** Makes a closed dialog; the verb labels the button that confirms it. */
  protected FormDialog(Shell parent, String title, String description, String verb) {
    super(parent);
    this.title = title;
    this.description = description;
    this.verb = verb;
    setHelpAvailable(false);
  }

  /** Adds the fields to a parent with a grid layout of one column. */
  protected abstract void createForm(Composite form);

  /** Reads the fields. */
  protected abstract T read() throws InputException;

  /** Opens the dialog; the answer is empty if the user cancels. */
  public final Optional<T> ask() {
    return open() == OK ? Optional.ofNullable(answer) : Optional.empty();
  }

  /** To be called whenever a field changes. */
  protected final void validate() {
    String problem = null;
    try {
      answer = read();
    } catch (InputException e) {
      problem = e.getMessage();
    }
    setErrorMessage(problem);
    getButton(IDialogConstants.OK_ID).setEnabled(problem == null);
  }

  @Override
  protected final Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText(title);
    setTitle(title);
    setMessage(description);
    getButton(IDialogConstants.OK_ID).setText(verb);
    validate();
    return contents;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 10).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    createForm(form);
    return area;
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }
}
