package org.optoboard.model.schema;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Named;

/** Names, help and fields of the kinds of element, read once from the Ecore annotations. */
public final class Schema {
  private static final String SOURCE = "urn:optoboard:schema";
  private static final Map<EClass, List<Field>> FIELDS = new ConcurrentHashMap<>();

  private static final Map<EClass, String> TAGS = new ConcurrentHashMap<>();

  private Schema() {}

  /** Every class of a board that can be instantiated, in the order of the model. */
  public static List<EClass> classes() {
    return classes(BoardPackage.eINSTANCE);
  }

  /** Every class of a model that can be instantiated, in its order. */
  public static List<EClass> classes(EPackage model) {
    return model.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract())
        .toList();
  }

  /** The values that an element of this class has, which are its attributes in the file. */
  public static List<Field> fields(EClass type) {
    return FIELDS.computeIfAbsent(
        type,
        key ->
            key.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient())
                .filter(
                    feature ->
                        !(feature instanceof EReference reference && reference.isContainment()))
                .map(feature -> new Field(key, feature))
                .toList());
  }

  /** The field with this attribute name, if the class has one. */
  public static @Nullable Field field(EClass type, String name) {
    for (Field field : fields(type)) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** The name of a class in the user interface. */
  public static String label(EClass type) {
    return Objects.requireNonNullElse(detail(type, "label"), type.getName());
  }

  /** One or two sentences on what the class is. */
  public static String help(EClass type) {
    return Objects.requireNonNullElse(detail(type, "help"), "");
  }

  /** The name of a class in the file. */
  public static String tag(EClass type) {
    return TAGS.computeIfAbsent(type, Schema::findTag);
  }

  private static String findTag(EClass type) {
    String name = type.getName();
    return Objects.requireNonNullElse(
        detail(type, "element"), Character.toLowerCase(name.charAt(0)) + name.substring(1));
  }

  /** The name of an element in the file: its role if it is the only one in it, else its class. */
  public static String tag(EObject element) {
    EReference role = element.eContainmentFeature();
    return role == null || role.isMany() ? tag(element.eClass()) : role.getName();
  }

  /** How a message refers to an element, such as {@code <arc>} or {@code <layer id="top">}. */
  public static String describe(EObject element) {
    String id = element instanceof Named named ? named.getId() : null;
    return "<" + tag(element) + (id == null ? "" : " id=\"" + excerpt(id) + "\"") + ">";
  }

  /** The start of a user's text, on one line, short enough for a message. */
  public static String excerpt(String text) {
    String start = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return start.replaceAll("\\p{Cntrl}", " ");
  }

  /** A new element whose required values are sensible. Its id and references are left unset. */
  public static Element create(EClass type) {
    Element element = (Element) EcoreUtil.create(type);
    for (Field field : fields(type)) {
      String initial = field.initialText();
      if (initial != null) {
        element.eSet(field.feature(), field.parse(initial));
      }
    }
    return element;
  }

  static @Nullable String detail(EModelElement element, String key) {
    return EcoreUtil.getAnnotation(element, SOURCE, key);
  }
}
