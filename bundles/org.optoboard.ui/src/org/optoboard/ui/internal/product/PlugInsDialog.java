package org.optoboard.ui.internal.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.optoboard.api.InputException;
import org.optoboard.engine.PlugIn;
import org.optoboard.engine.PlugIns;
import org.optoboard.ui.internal.widgets.Column;
import org.optoboard.ui.internal.widgets.DataTable;
import org.optoboard.ui.internal.widgets.Notes;

/** Lists the installed plug-ins and why one did not load, and installs and removes them. */
@SuppressWarnings("NullAway.Init") // createDialogArea makes the widgets.
final class PlugInsDialog extends TitleAreaDialog {
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = IDialogConstants.CLIENT_ID + 1;

  private DataTable<PlugIn> table;
  private Label details;

  /** The menu entry that opens it. */
  static IAction action() {
    return new Action("&Plug-ins…") {
      @Override
      public void run() {
        new PlugInsDialog(Display.getCurrent().getActiveShell()).open();
      }
    };
  }

  private PlugInsDialog(Shell parent) {
    super(parent);
    setHelpAvailable(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText("Plug-ins");
    setTitle("Plug-ins");
    setMessage("A plug-in runs with your rights. Install only those that you trust.");
    table = new DataTable<>(area, PlugIn::file, plugIn -> false);
    GridDataFactory.fillDefaults().grab(true, true).hint(760, 180).applyTo(table.control());
    table.control().addListener(SWT.Selection, event -> showDetails());
    details = Notes.add(area, " ");
    GridDataFactory.fillDefaults().indent(6, 6).hint(1, 120).applyTo(details);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite bar) {
    createButton(bar, INSTALL, "&Install…", false);
    createButton(bar, REMOVE, "&Remove", false);
    createButton(bar, IDialogConstants.OK_ID, "Close", true);
    show(PlugIns.loaded());
  }

  private void show(List<PlugIn> plugIns) {
    table.show(
        List.of(
            new Column<>("Plug-in", false, PlugIn::name),
            new Column<>("Version", false, PlugIn::version),
            new Column<>(
                "State", false, each -> PlugIns.problems(each).isEmpty() ? "fine" : "has problems"),
            new Column<>("File", false, each -> each.file().toString())),
        plugIns);
    table.select(each -> each.equals(plugIns.get(0)));
    showDetails();
  }

  private void showDetails() {
    Optional<PlugIn> chosen = table.selection().stream().findFirst();
    getButton(REMOVE).setEnabled(chosen.isPresent());
    Notes.set(
        details,
        chosen
            .map(PlugInsDialog::describe)
            .orElse("There are none. They go into " + PlugIns.userFolder() + "."));
  }

  private static String describe(PlugIn plugIn) {
    return Stream.concat(
            PlugIns.problems(plugIn).stream().map(Notes::warning),
            plugIn.declarations().stream().map(each -> each.point() + ": " + each.info().label()))
        .collect(Collectors.joining("\n"));
  }

  @Override
  protected void buttonPressed(int id) {
    try {
      if ((id == INSTALL && install()) || (id == REMOVE && remove())) {
        show(PlugIns.scan());
        setErrorMessage(null);
        setMessage("The change takes effect when OptoBoard next starts.");
      }
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
    super.buttonPressed(id);
  }

  private boolean install() throws InputException {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.jar"});
    Optional<String> jar = dialog.openDialog();
    if (jar.isPresent()) {
      PlugIns.install(Path.of(jar.get()));
    }
    return jar.isPresent();
  }

  private boolean remove() throws InputException {
    PlugIn plugIn = table.selection().get(0);
    boolean agreed =
        MessageDialog.openConfirm(getShell(), "Remove", "Delete " + plugIn.file() + "?");
    if (agreed) {
      PlugIns.remove(plugIn);
    }
    return agreed;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
