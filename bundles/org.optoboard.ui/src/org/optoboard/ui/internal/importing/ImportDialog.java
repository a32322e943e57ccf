package org.optoboard.ui.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.engine.Extension;
import org.optoboard.ui.internal.results.ParameterForm;
import org.optoboard.ui.internal.widgets.FormDialog;

/** Asks what a file holds, if its extension leaves that open, and for the importer's parameters. */
final class ImportDialog extends FormDialog<ImportDialog.Settings> {
  /** An importer and the values that differ from its defaults. */
  record Settings(Extension<Importer> importer, Map<String, String> values) {}

  private final List<Extension<Importer>> importers;
  private final String problem;
  private Settings settings;
  private @Nullable ParameterForm parameters;

  /** The problem is that of the last attempt; empty at first. */
  ImportDialog(
      Shell parent,
      Path file,
      List<Extension<Importer>> importers,
      Settings settings,
      String problem) {
    super(
        parent,
        "Import " + file.getFileName(),
        "An outline replaces the board's; all else is added. Undo takes it back.",
        "Import");
    this.importers = importers;
    this.settings = settings;
    this.problem = problem;
  }

  @Override
  protected void createForm(Composite form) {
    if (!problem.isEmpty()) {
      Label label = new Label(form, SWT.WRAP);
      label.setText(LegacyActionTools.escapeMnemonics(problem));
      label.setForeground(new Color(200, 40, 40));
      GridDataFactory.fillDefaults().hint(600, SWT.DEFAULT).applyTo(label);
    }
    Combo format = new Combo(form, SWT.READ_ONLY);
    importers.forEach(importer -> format.add(importer.info().label()));
    format.select(importers.indexOf(settings.importer()));
    format.addListener(
        SWT.Selection,
        event -> {
          settings = new Settings(importers.get(format.getSelectionIndex()), Map.of());
          showParameters(form);
          getShell().pack();
          validate();
        });
    showParameters(form);
  }

  @Override
  protected Settings read() throws InputException {
    settings.importer().get();
    return new Settings(settings.importer(), parameters == null ? Map.of() : parameters.values());
  }

  private void showParameters(Composite form) {
    if (parameters != null) {
      parameters.control().dispose();
    }
    try {
      parameters =
          new ParameterForm(
              form, settings.importer().get().parameters(), settings.values(), this::validate);
    } catch (InputException e) {
      parameters = null; // read reports it
    }
  }
}
