package org.optoboard.ui.internal.studyform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Parameter;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.study.AnalysisChoice;
import org.optoboard.model.study.Choice;
import org.optoboard.model.study.Limit;
import org.optoboard.model.study.SolverChoice;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.StudyFactory;
import org.optoboard.model.study.StudyPackage;
import org.optoboard.model.study.Sweep;
import org.optoboard.model.study.Target;
import org.optoboard.ui.internal.results.ParameterForm;

/** The widgets for one state of a study, drawn up from its Ecore model and from the plug-ins. */
final class StudyForm {
  /** Where the form's changes go. */
  interface Host {
    /** Records a value that was set; throws if the study does not allow it. */
    void changed(Object author) throws InvalidBoardException;

    /** Makes a change after which the form must be drawn up anew. */
    void restructure(Runnable change);

    /** Notes what is wrong with a field, or with null that it is right again. */
    void complain(Object field, @Nullable String problem);
  }

  private static final StudyPackage TYPES = StudyPackage.eINSTANCE;
  private static final int INDENT = 24;

  private final Study study;
  private final Simulator simulator;
  private final Host host;
  private final Composite body;
  private final Map<Combo, String> offering = new HashMap<>();
  private Advice advice = Advice.NONE;
  private boolean filling;

  StudyForm(Composite parent, Study study, Simulator simulator, Host host) {
    this.study = study;
    this.simulator = simulator;
    this.host = host;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(14, 6).spacing(0, 4).applyTo(body);
    fields(row(0), study);
    if (study.getBoard() != null || study.getAnalyses().isEmpty()) {
      list("Links", TYPES.getStudy_Links());
      solver();
    }
    analyses();
    list("Pass limits", TYPES.getStudy_Limits());
    list("Changes to the board", TYPES.getStudy_Assignments());
    list("Sweeps", TYPES.getStudy_Sweeps());
    list("Optimisations", TYPES.getStudy_Optimisations());
    list("Tolerances", TYPES.getStudy_MonteCarlos());
  }

  Control control() {
    return body;
  }

  /** Fills the drop-down lists, without touching what has been typed. */
  void offer(Advice newAdvice) {
    advice = newAdvice;
    filling = true;
    offering.forEach(
        (combo, attribute) -> {
          String[] names = advice.names(attribute).toArray(String[]::new);
          if (!Arrays.equals(names, combo.getItems())) {
            String text = combo.getText();
            var caret = combo.getSelection();
            combo.setItems(names);
            combo.setText(text);
            combo.setSelection(caret);
          }
        });
    filling = false;
  }

  private void list(String title, EReference role) {
    Composite heading = heading(title);
    button(heading, "Add", () -> children(study, role).add(create(role.getEReferenceType())));
    note(heading, Schema.help(role.getEReferenceType()));
    children(study, role).forEach(element -> element(element, INDENT));
  }

  private void element(Element element, int indent) {
    Composite row = row(indent);
    fields(row, element);
    if (element.eContainer() instanceof Study || element.eContainer().eContents().size() > 1) {
      button(row, "Remove", () -> EcoreUtil.remove(element));
    }
    for (EReference role : element.eClass().getEAllContainments()) {
      List<Element> children = children(element, role);
      if (!(element instanceof Sweep) || children.size() < 2) {
        button(row, "Add Property", () -> children.add(target(role.getEReferenceType(), children)));
      }
      children.forEach(child -> element(child, indent + INDENT));
    }
  }

  private void solver() {
    SolverChoice chosen = study.getSolver();
    String id = chosen == null ? Request.DEFAULT_SOLVER : chosen.getId();
    Composite heading = heading("Solver");
    picker(
        heading,
        simulator.solvers().all(),
        id,
        newId -> {
          study.setSolver(StudyFactory.eINSTANCE.createSolverChoice());
          study.getSolver().setId(newId);
        });
    parameters(
        heading,
        simulator.solvers(),
        id,
        chosen,
        () -> {
          if (study.getSolver() == null) {
            study.setSolver(StudyFactory.eINSTANCE.createSolverChoice());
            study.getSolver().setId(id);
          }
          return study.getSolver();
        });
  }

  private void analyses() {
    Composite heading = heading("Analyses");
    Set<String> taken = study.getAnalyses().stream().map(Named::getId).collect(Collectors.toSet());
    Combo adder =
        picker(
            heading,
            simulator.analyses().all().stream()
                .filter(analysis -> !taken.contains(analysis.id()))
                .toList(),
            "",
            id -> {
              AnalysisChoice choice = StudyFactory.eINSTANCE.createAnalysisChoice();
              choice.setId(id);
              study.getAnalyses().add(choice);
            });
    adder.add("Add…");
    adder.setText("Add…");
    note(heading, "On a board, the standard link analyses always run too.");
    for (AnalysisChoice choice : study.getAnalyses()) {
      Composite row = row(INDENT);
      Label name = new Label(row, SWT.NONE);
      name.setText(
          simulator.analyses().all().stream()
              .filter(analysis -> analysis.id().equals(choice.getId()))
              .map(analysis -> analysis.info().label())
              .findFirst()
              .orElse(choice.getId()));
      button(row, "Remove", () -> EcoreUtil.remove(choice));
      parameters(row, simulator.analyses(), choice.getId(), choice, () -> choice);
    }
  }

  private void parameters(
      Composite row,
      Catalogue<? extends Configurable> catalogue,
      String id,
      @Nullable Choice chosen,
      Supplier<Choice> holder) {
    Map<String, String> given = new LinkedHashMap<>();
    if (chosen != null) {
      chosen
          .getParameters()
          .forEach(parameter -> given.put(parameter.getName(), parameter.getValue()));
    }
    try {
      Extension<? extends Configurable> extension = catalogue.find(id);
      note(row, extension.info().description());
      var declared = extension.get().parameters();
      if (!declared.isEmpty()) {
        AtomicReference<ParameterForm> form = new AtomicReference<>();
        form.set(
            new ParameterForm(
                body, declared, given, () -> store(Objects.requireNonNull(form.get()), holder)));
        Control control = Objects.requireNonNull(form.get()).control();
        GridDataFactory.swtDefaults().indent(2 * INDENT, 0).applyTo(control);
        Stream.of(((Composite) control).getChildren())
            .filter(Combo.class::isInstance)
            .forEach(StudyForm::ignoreWheel);
      }
    } catch (InputException e) {
      note(row, "Its plug-in is missing or does not load. Its values are kept: " + given);
    }
  }

  private void store(ParameterForm form, Supplier<Choice> holder) {
    try {
      Map<String, String> values = form.values();
      List<Parameter> parameters = holder.get().getParameters();
      parameters.removeIf(parameter -> !values.containsKey(parameter.getName()));
      parameters.forEach(parameter -> parameter.setValue(values.remove(parameter.getName())));
      values.forEach(
          (name, value) -> {
            Parameter parameter = BoardFactory.eINSTANCE.createParameter();
            parameter.setName(name);
            parameter.setValue(value);
            parameters.add(parameter);
          });
      host.changed(Objects.requireNonNullElse(body.getDisplay().getFocusControl(), form));
      host.complain(form, null);
    } catch (InputException | InvalidBoardException e) {
      host.complain(form, e.getMessage());
    }
  }

  private void fields(Composite row, Element element) {
    for (Field field : Schema.fields(element.eClass())) {
      boolean sweepOnly = field.name().equals("steps") || field.name().equals("scale");
      if (!sweepOnly || element.eContainer() instanceof Sweep) {
        Composite pair = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(pair);
        new Label(pair, SWT.NONE).setText(field.label());
        Control input = input(pair, element, field);
        input.setToolTipText(field.help());
        boolean wide = Advice.offers(field.name()) || field.name().equals("title");
        GridDataFactory.swtDefaults()
            .hint(field.choices().isEmpty() ? (wide ? 230 : 80) : SWT.DEFAULT, SWT.DEFAULT)
            .applyTo(input);
      }
    }
  }

  private Control input(Composite parent, Element element, Field field) {
    String value =
        Objects.requireNonNullElse(
            field.text(element), Objects.requireNonNullElse(field.defaultText(), ""));
    if (field.choices().isEmpty() && !Advice.offers(field.name())) {
      Text text = new Text(parent, SWT.BORDER);
      text.setText(value);
      text.addListener(SWT.Modify, event -> set(text, element, field, text.getText()));
      return text;
    }
    Combo combo = new Combo(parent, field.choices().isEmpty() ? SWT.DROP_DOWN : SWT.READ_ONLY);
    field.choices().forEach(combo::add);
    combo.setText(value);
    combo.addListener(SWT.Modify, event -> set(combo, element, field, combo.getText()));
    ignoreWheel(combo);
    if (field.choices().isEmpty()) {
      offering.put(combo, field.name());
    }
    return combo;
  }

  private void set(Control input, Element element, Field field, String text) {
    if (filling) {
      return;
    }
    EStructuralFeature feature = field.feature();
    Object old = element.eIsSet(feature) ? element.eGet(feature) : null;
    try {
      assign(element, feature, text.isBlank() ? null : field.parse(text.strip()));
      host.changed(input);
      host.complain(input, null);
    } catch (IllegalArgumentException | InvalidBoardException e) {
      assign(element, feature, old);
      host.complain(
          input,
          field.label()
              + ": "
              + (e instanceof InvalidBoardException fault ? fault.reason() : e.getMessage()));
    }
  }

  private static void assign(Element element, EStructuralFeature feature, @Nullable Object value) {
    if (value == null) {
      element.eUnset(feature);
    } else {
      element.eSet(feature, value);
    }
  }

  /** A new element that is valid as it stands. */
  private Element create(EClass type) {
    if (TYPES.getTarget().isSuperTypeOf(type)) {
      return target(type, List.copyOf(study.getAssignments()));
    }
    Element element = Schema.create(type);
    if (element instanceof Limit limit) {
      limit.setMax(10);
    }
    type.getEAllContainments()
        .forEach(role -> children(element, role).add(target(role.getEReferenceType(), List.of())));
    return element;
  }

  private Element target(EClass type, List<Element> siblings) {
    Target target = (Target) Schema.create(type);
    Set<String> taken =
        siblings.stream()
            .map(sibling -> ((Target) sibling).getProperty())
            .collect(Collectors.toSet());
    Stream<String> fallback =
        IntStream.iterate(1, n -> n + 1).mapToObj(n -> "part" + n + ".length");
    target.setProperty(
        Stream.concat(advice.properties().stream(), fallback)
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow());
    return target;
  }

  @SuppressWarnings("unchecked") // a many-valued containment of elements
  private static List<Element> children(Element owner, EReference role) {
    return (List<Element>) owner.eGet(role);
  }

  private Combo picker(
      Composite parent,
      List<? extends Extension<?>> extensions,
      String selected,
      Consumer<String> choose) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    extensions.forEach(extension -> combo.add(extension.info().label()));
    List<String> ids = extensions.stream().map(Extension::id).toList();
    combo.select(ids.indexOf(selected));
    ignoreWheel(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (index >= 0 && index < ids.size() && !ids.get(index).equals(selected)) {
            host.restructure(() -> choose.accept(ids.get(index)));
          }
        });
    return combo;
  }

  /** Scrolling the form must not change the value that passes under the pointer. */
  private static void ignoreWheel(Control combo) {
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  private void button(Composite parent, String label, Runnable change) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> host.restructure(change));
  }

  private static void note(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
  }

  private Composite heading(String title) {
    GridDataFactory.fillDefaults()
        .indent(0, 4)
        .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite row = row(0);
    Label label = new Label(row, SWT.NONE);
    label.setText(title);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return row;
  }

  private Composite row(int indent) {
    Composite row = new Composite(body, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(10).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).indent(indent, 0).applyTo(row);
    return row;
  }
}
