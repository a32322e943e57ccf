package org.optoboard.editor.panels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.edit.Values;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Track;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;

/** The properties of the selected elements, drawn up from the Ecore model. */
final class PropertyRows implements IPropertySource {
  /**
   * One value.
   *
   * @param holders the elements whose value it is, or whose child in {@code role} has it
   * @param role names a child that exists only while it has values, such as a layer's walls
   */
  private record Row(List<Element> holders, @Nullable EReference role, Field field) {}

  private static final String PARAMETERS = "Parameters";
  private static final Pattern LONG_QUANTITY =
      Pattern.compile("(-?\\d{1,9}\\.\\d{7,20})( (?:mm|um|deg))");

  private final Desk desk;

  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, Consumer<String>> parameterSetters = new HashMap<>();
  private final Map<String, String> facts = new HashMap<>();
  private final List<IPropertyDescriptor> descriptors = new ArrayList<>();

  PropertyRows(Desk desk, List<Element> elements) {
    this.desk = desk;
    Element first = elements.get(0);
    String category =
        elements.size() == 1 ? Schema.label(first.eClass()) : elements.size() + " selected";
    for (Field field : Schema.fields(first.eClass())) {
      boolean shared =
          elements.stream()
              .allMatch(
                  element ->
                      element.eClass().getEAllStructuralFeatures().contains(field.feature()));
      if (shared && (elements.size() == 1 || !field.name().equals("id"))) {
        add(category, new Row(elements, null, field));
      }
    }
    if (elements.size() == 1) {
      addContext(first);
    }
  }

  /** The place of a row on the page. */
  int rank(String category, String label) {
    for (int i = 0; i < descriptors.size(); i++) {
      IPropertyDescriptor descriptor = descriptors.get(i);
      if (descriptor.getCategory().equals(category)
          && (label.isEmpty() || descriptor.getDisplayName().equals(label))) {
        return i;
      }
    }
    return descriptors.size();
  }

  private void addContext(Element element) {
    if (element instanceof Board || element instanceof Layer) {
      for (EReference role : element.eClass().getEAllContainments()) {
        EClass type = role.getEReferenceType();
        if (!role.isMany()) {
          Schema.fields(type)
              .forEach(field -> add(Schema.label(type), new Row(List.of(element), role, field)));
        }
      }
    }
    if (element instanceof Contributed contributed) {
      addParameters(contributed);
    }
    Track track = Elements.trackOf(element);
    if (track != null) {
      String category = Schema.label(track.eClass());
      if (!track.equals(element)) {
        Schema.fields(track.eClass())
            .forEach(field -> add(category, new Row(List.of(track), null, field)));
      }
      addFact(category, "Layer", Elements.layerOf(track).getId());
      addFact(category, "Core length", desk.scene().of(track).lengthText());
    }
  }

  private void add(String category, Row row) {
    String id = category + "/" + row.field().name();
    describe(
        id,
        category,
        row.field().label(),
        row.field().help(),
        Values.choices(desk.board(), row.field()));
    rows.put(id, row);
  }

  /** The parameters that the plug-in declares, and any others that the file holds. */
  private void addParameters(Contributed part) {
    Contributions.problem(part).ifPresent(problem -> addFact(PARAMETERS, "Problem", problem));
    Map<String, String> given = Contributions.given(part);
    for (var declared : Contributions.parameters(part)) {
      String value =
          Objects.requireNonNullElse(given.remove(declared.name()), declared.defaultText());
      addParameter(part, declared.name(), value, declared.help(), declared.choices());
    }
    given.forEach((name, value) -> addParameter(part, name, value, "", List.of()));
  }

  private void addParameter(
      Contributed part, String name, String value, String help, List<String> choices) {
    String id = PARAMETERS + "/" + name;
    describe(id, PARAMETERS, name, help, choices);
    facts.put(id, value);
    parameterSetters.put(
        id, text -> desk.execute("Set " + name, () -> Values.setParameter(part, name, text)));
  }

  private void describe(
      String id, String category, String label, String help, List<String> choices) {
    PropertyDescriptor descriptor =
        new PropertyDescriptor(id, label) {
          @Override
          public CellEditor createPropertyEditor(Composite parent) {
            return choices.isEmpty()
                ? new TextCellEditor(parent)
                : new ChoiceEditor(parent, choices);
          }
        };
    descriptor.setCategory(category);
    descriptor.setDescription(help);
    descriptor.setLabelProvider(
        LabelProvider.createTextProvider(value -> rounded(value.toString())));
    descriptors.add(descriptor);
  }

  /** Computed quantities have nine decimals, which only the cell editor needs to show. */
  private static String rounded(String text) {
    Matcher quantity = LONG_QUANTITY.matcher(text);
    return quantity.matches()
        ? Numbers.format(Numbers.parse(quantity.group(1)), 4) + quantity.group(2)
        : text;
  }

  private void addFact(String category, String label, String value) {
    PropertyDescriptor descriptor = new PropertyDescriptor(label, label);
    descriptor.setCategory(category);
    descriptor.setDescription(value);
    descriptors.add(descriptor);
    facts.put(label, value);
  }

  @Override
  public Object getEditableValue() {
    return this;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return descriptors.toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    Row row = rows.get(id);
    if (row == null) {
      return facts.getOrDefault(id, "");
    }
    List<String> values =
        row.holders().stream()
            .map(
                holder -> {
                  Element element = row.role() == null ? holder : (Element) holder.eGet(row.role());
                  return element == null
                      ? Objects.requireNonNullElse(row.field().defaultText(), "")
                      : Values.shown(element, row.field());
                })
            .distinct()
            .toList();
    return values.size() == 1 ? values.get(0) : "";
  }

  @Override
  public boolean isPropertySet(Object id) {
    Row row = rows.get(id);
    return row != null && !row.field().isRequired();
  }

  @Override
  public void resetPropertyValue(Object id) {
    set(id, "");
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    if (!value.equals(getPropertyValue(id))) {
      set(id, value.toString());
    }
  }

  private void set(Object id, String text) {
    Row row = rows.get(id);
    Consumer<String> setter = parameterSetters.get(id);
    if (setter != null) {
      setter.accept(text);
    } else if (row != null) {
      desk.execute(
          "Set " + row.field().label(),
          () -> {
            for (Element holder : row.holders()) {
              if (row.role() == null) {
                Values.set(holder, row.field(), text);
              } else {
                Values.setInChild(holder, row.role(), row.field(), text);
              }
            }
          });
    }
  }
}
