package org.optoboard.ui.internal.projects;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.optoboard.model.units.Length;

/** Asks for the project, the name and the size of a new board. */
@SuppressWarnings("NullAway.Init") // createControl makes the widgets.
final class NewBoardPage extends WizardPage {
  private static final double SMALLEST_MM = 1;
  private static final double LARGEST_MM = 2000;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final String firstProject;
  private Combo project;
  private Text name;
  private Text width;
  private Text height;

  NewBoardPage(Optional<String> selectedProject) {
    super("board", "Board", null);
    setDescription("It starts with one layer of 50 µm polymer cores, for 850 nm.");
    firstProject = selectedProject.orElse("Boards");
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(form);
    name = field(form, "&Name", () -> new Text(form, SWT.BORDER));
    project = field(form, "&Project", () -> new Combo(form, SWT.DROP_DOWN));
    width = field(form, "&Width", () -> new Text(form, SWT.BORDER));
    height = field(form, "&Height", () -> new Text(form, SWT.BORDER));
    Arrays.stream(workspace.getRoot().getProjects()).map(IProject::getName).forEach(project::add);
    project.setText(firstProject);
    project.setToolTipText("A project of this name is made if there is none.");
    width.setText("160 mm");
    height.setText("100 mm");
    name.setText("board");
    for (int number = 2; problem().isPresent() && number < 100; number++) {
      name.setText("board" + number);
    }
    name.selectAll();
    for (Control field : List.of(name, project, width, height)) {
      field.addListener(SWT.Modify, event -> validate());
    }
    setControl(form);
  }

  private static <T extends Control> T field(Composite form, String label, Supplier<T> make) {
    new Label(form, SWT.NONE).setText(label);
    T field = make.get();
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    return field;
  }

  String projectName() {
    return project.getText().strip();
  }

  String fileName() {
    String text = name.getText().strip();
    return text.toLowerCase(Locale.ROOT).endsWith(Boards.SUFFIX) ? text : text + Boards.SUFFIX;
  }

  Length width() {
    return side(width);
  }

  Length height() {
    return side(height);
  }

  /** A bare number is in millimetres. */
  private static Length side(Text field) {
    String text = field.getText().strip();
    Length length = Length.valueOf(text.matches("[0-9.]+") ? text + " mm" : text);
    if (length.mm() < SMALLEST_MM || length.mm() > LARGEST_MM) {
      throw new IllegalArgumentException("a side must be from 1 mm to 2 m long");
    }
    return length;
  }

  private void validate() {
    Optional<String> problem = problem();
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty());
  }

  private Optional<String> problem() {
    if (name.getText().isBlank() || projectName().isEmpty()) {
      return Optional.of("The board and its project each need a name.");
    }
    for (IStatus status :
        List.of(
            workspace.validateName(projectName(), IResource.PROJECT),
            workspace.validateName(fileName(), IResource.FILE))) {
      if (!status.isOK()) {
        return Optional.of(status.getMessage());
      }
    }
    if (workspace.getRoot().getProject(projectName()).getFile(fileName()).exists()) {
      return Optional.of(projectName() + " has a board of this name already.");
    }
    try {
      width();
      height();
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of("The size is not valid: " + e.getMessage());
    }
  }
}
