package org.optoboard.ui.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.engine.Extension;
import org.optoboard.ui.internal.session.Sessions;

/** A field for each parameter of a solver or an analysis. */
public final class ParameterForm {
  private static final int FIELD_WIDTH = 170;
  private static final int HELP_WIDTH = 300;

  private final Composite form;
  private final List<Parameter<?>> parameters;
  private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();

  /** Makes the fields, with the values given or else the defaults. */
  public ParameterForm(
      Composite parent,
      List<Parameter<?>> parameters,
      Map<String, String> given,
      Runnable onChange) {
    this.parameters = parameters;
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(form);
    for (Parameter<?> parameter : parameters) {
      new Label(form, SWT.NONE).setText(spelledOut(parameter.name()));
      Control field =
          addField(parameter, given.getOrDefault(parameter.name(), parameter.defaultText()));
      field.setToolTipText(parameter.range());
      field.addListener(SWT.Modify, event -> onChange.run());
      GridDataFactory.swtDefaults()
          .hint(FIELD_WIDTH, SWT.DEFAULT)
          .align(SWT.FILL, SWT.CENTER)
          .applyTo(field);
      Label help = new Label(form, SWT.WRAP);
      help.setText(parameter.help());
      GridDataFactory.swtDefaults().hint(HELP_WIDTH, SWT.DEFAULT).applyTo(help);
    }
  }

  private static String spelledOut(String camelCase) {
    String words = camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private Control addField(Parameter<?> parameter, String value) {
    List<String> choices = choices(parameter);
    if (choices.isEmpty()) {
      Text text = new Text(form, SWT.BORDER);
      text.setText(value);
      fields.put(parameter.name(), text::getText);
      return text;
    }
    Combo combo = new Combo(form, SWT.READ_ONLY);
    choices.forEach(combo::add);
    combo.setText(value);
    fields.put(parameter.name(), combo::getText);
    return combo;
  }

  /** A text whose default names a solver is a choice among those that are installed. */
  private static List<String> choices(Parameter<?> parameter) {
    List<String> solvers =
        Sessions.get().simulator().solvers().all().stream().map(Extension::id).toList();
    boolean namesSolver =
        parameter.choices().isEmpty() && solvers.contains(parameter.defaultText());
    return namesSolver ? solvers : parameter.choices();
  }

  /** The widget. */
  public Control control() {
    return form;
  }

  /**
   * The values that differ from the defaults.
   *
   * @throws InputException if one is not allowed
   */
  public Map<String, String> values() throws InputException {
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((name, field) -> values.put(name, field.get()));
    Arguments.of(parameters, values);
    parameters.forEach(parameter -> values.remove(parameter.name(), parameter.defaultText()));
    return values;
  }
}
