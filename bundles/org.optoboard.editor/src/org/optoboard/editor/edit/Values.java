package org.optoboard.editor.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.optoboard.api.InputException;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Material;
import org.optoboard.model.board.Named;
import org.optoboard.model.data.Materials;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Length;
import org.optoboard.model.units.Quantity;

/** Sets the values of elements from what the user types. */
public final class Values {
  /** A material has exactly one of these, so setting one takes the place of the others. */
  private static final List<EStructuralFeature> DATA_SOURCES =
      List.of(
          BoardPackage.Literals.MATERIAL__INDEX,
          BoardPackage.Literals.MATERIAL__CATALOGUE,
          BoardPackage.Literals.MATERIAL__FILE);

  private Values() {}

  /** Sets a value. Blank text leaves it out, and a bare number takes the unit it had before. */
  public static void set(Element element, Field field, String text) throws RefusedException {
    String typed = text.strip();
    if (typed.isEmpty()) {
      if (field.isRequired()) {
        throw new RefusedException(field.label() + " needs a value.");
      }
      element.eUnset(field.feature());
      return;
    }
    try {
      element.eSet(
          field.feature(),
          field.isReference()
              ? referred(element, field, typed)
              : field.parse(withUnit(element, field, typed)));
      if (DATA_SOURCES.contains(field.feature())) {
        DATA_SOURCES.stream()
            .filter(other -> !other.equals(field.feature()))
            .forEach(element::eUnset);
      }
    } catch (IllegalArgumentException e) {
      throw new RefusedException(
          field.label() + " \"" + Schema.excerpt(typed) + "\": " + e.getMessage() + ".");
    }
  }

  /**
   * Sets a value of a single child, such as a layer's walls, which exists only while it has any.
   */
  public static void setInChild(Element holder, EReference role, Field field, String text)
      throws RefusedException {
    if (!holder.eIsSet(role)) {
      holder.eSet(role, Schema.create(role.getEReferenceType()));
    }
    Element child = (Element) holder.eGet(role);
    boolean withdrawn = text.isBlank() && field.isRequired();
    if (!withdrawn) {
      set(child, field, text);
    }
    if (withdrawn
        || Schema.fields(child.eClass()).stream().allMatch(each -> each.text(child) == null)) {
      holder.eUnset(role);
    }
  }

  /** Sets a parameter of a plug-in's part, if the plug-in accepts it. Blank text leaves it out. */
  public static void setParameter(Contributed part, String name, String text)
      throws RefusedException {
    part.getParameters().removeIf(parameter -> parameter.getName().equals(name) && text.isBlank());
    if (!text.isBlank()) {
      try {
        Contributions.set(part, name, text.strip());
      } catch (InputException e) {
        throw new RefusedException(e.getMessage() + ".");
      }
    }
  }

  /** Reads an angle; a bare number is in degrees. Throws with the cause if it is none. */
  public static double radians(String text) {
    return Angle.valueOf(isBare(text) ? text + " deg" : text).radians();
  }

  /** What to show: the value as written, else its default, else nothing. */
  public static String shown(Element element, Field field) {
    if (element instanceof Material material
        && !material.isSetIndex()
        && field.text(element) == null) {
      return "";
    }
    return Objects.requireNonNullElse(
        field.text(element), Objects.requireNonNullElse(field.defaultText(), ""));
  }

  /** The values to pick from; empty if the value is typed. A blank one leaves a reference out. */
  public static List<String> choices(Board board, Field field) {
    if (field.feature().equals(BoardPackage.Literals.MATERIAL__CATALOGUE)) {
      return Materials.catalogue();
    }
    if (!field.isReference()) {
      return field.choices();
    }
    return Stream.concat(
            field.isRequired() ? Stream.empty() : Stream.of(""),
            candidates(board, field).stream().map(Named::getId))
        .toList();
  }

  /** Reads a length; a bare number is in millimetres. Throws with the cause if it is none. */
  public static double millimetres(String text) {
    return Length.valueOf(isBare(text) ? text + " mm" : text).mm();
  }

  /** Reads "x, y", or "@dx, dy" from a point. Throws with the cause if it is neither. */
  public static Point point(String text, Point from) {
    boolean relative = text.strip().startsWith("@");
    String[] numbers = text.strip().substring(relative ? 1 : 0).split("[,;]", -1);
    if (numbers.length != 2) {
      throw new IllegalArgumentException("give two lengths with a comma between them");
    }
    Point origin = relative ? from : new Point(0, 0);
    return new Point(origin.x() + millimetres(numbers[0]), origin.y() + millimetres(numbers[1]));
  }

  private static String withUnit(Element element, Field field, String text) {
    if (!isBare(text)) {
      return text;
    }
    if (element.eGet(field.feature()) instanceof Quantity old) {
      return text + " " + old.unit().symbol();
    }
    return text
        + switch (field.feature().getEType().getName()) {
          case "Length" -> " mm";
          case "Angle" -> " deg";
          case "Loss" -> " dB";
          default -> "";
        };
  }

  private static boolean isBare(String text) {
    return text.strip().matches("[-+0-9.eE]*[0-9.]");
  }

  private static Named referred(Element element, Field field, String id) {
    return candidates(Parts.boardOf(element), field).stream()
        .filter(named -> named.getId().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the board has none of this name"));
  }

  private static List<? extends Named> candidates(Board board, Field field) {
    return field.feature().getEType().equals(BoardPackage.Literals.LAYER)
        ? board.getLayers()
        : board.getMaterials();
  }
}
