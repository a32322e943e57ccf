package org.optoboard.ui.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.engine.Extension;
import org.optoboard.ui.internal.widgets.FormDialog;
import org.optoboard.ui.internal.widgets.Notes;

/** Asks for the parameters of one contribution. */
public final class ArgumentsDialog extends FormDialog<Map<String, String>> {
  private final List<Parameter<?>> parameters;
  private final String description;
  private Map<String, String> given = Map.of();
  private @Nullable ParameterForm fields;

  /** Makes a closed dialog; the verb labels the button that confirms it. */
  public ArgumentsDialog(
      Shell parent, Extension.Info info, String scope, String verb, List<Parameter<?>> parameters) {
    super(parent, info.label(), scope, verb);
    this.parameters = parameters;
    description = info.description();
  }

  /** Starts the fields of these names, where there are any, with other values than the defaults. */
  public ArgumentsDialog suggesting(Map<String, String> values) {
    given = values;
    return this;
  }

  @Override
  protected void createForm(Composite form) {
    Notes.addDescription(form, description);
    fields = new ParameterForm(form, parameters, given, this::validate);
  }

  @Override
  protected Map<String, String> read() throws InputException {
    return Objects.requireNonNull(fields).values();
  }
}
