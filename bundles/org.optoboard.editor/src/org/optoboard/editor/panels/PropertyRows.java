package org.optoboard.editor.panels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.edit.Parts;
import org.optoboard.editor.edit.Values;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Component;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Parameter;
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

  private static final Pattern LONG_QUANTITY =
      Pattern.compile("(-?\\d{1,9}\\.\\d{7,20})( (?:mm|um|deg))");

  private static final String NEW_PARAMETER = "New parameter";

  private final Desk desk;
  private final Element first;
  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, String> facts = new HashMap<>();
  private final List<IPropertyDescriptor> descriptors = new ArrayList<>();

  PropertyRows(Desk desk, List<Element> elements) {
    this.desk = desk;
    first = elements.get(0);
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
    if (element instanceof Component component) {
      for (Parameter parameter : component.getParameters()) {
        Schema.fields(parameter.eClass())
            .forEach(
                field ->
                    add(
                        "Parameter " + (component.getParameters().indexOf(parameter) + 1),
                        new Row(List.of(parameter), null, field)));
      }
      PropertyDescriptor adder = new TextPropertyDescriptor(NEW_PARAMETER, NEW_PARAMETER);
      adder.setCategory(Schema.label(component.eClass()));
      adder.setDescription("Type a name to add a parameter.");
      descriptors.add(adder);
    }
    Track track = Elements.trackOf(element);
    if (track != null) {
      String category = Schema.label(track.eClass());
      if (!track.equals(element)) {
        Schema.fields(track.eClass())
            .forEach(field -> add(category, new Row(List.of(track), null, field)));
      }
      addFact(category, "Layer", Elements.layerOf(track).getId());
      addFact(category, "Total length", desk.scene().of(track).lengthText());
    }
  }

  private void add(String category, Row row) {
    String id = category + "/" + row.field().name();
    List<String> choices = Values.choices(desk.board(), row.field());
    PropertyDescriptor descriptor =
        new PropertyDescriptor(id, row.field().label()) {
          @Override
          public CellEditor createPropertyEditor(Composite parent) {
            return choices.isEmpty()
                ? new TextCellEditor(parent)
                : new ChoiceEditor(parent, choices);
          }
        };
    descriptor.setCategory(category);
    descriptor.setDescription(row.field().help());
    descriptor.setLabelProvider(
        LabelProvider.createTextProvider(value -> rounded(value.toString())));
    descriptors.add(descriptor);
    rows.put(id, row);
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
    if (id.equals(NEW_PARAMETER) && !text.isBlank()) {
      desk.execute("Add parameter", () -> Parts.addParameter((Component) first, text.strip()));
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
