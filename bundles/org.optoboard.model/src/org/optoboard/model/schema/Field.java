package org.optoboard.model.schema;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Named;
import org.optoboard.model.units.Angle;
import org.optoboard.model.units.Attenuation;
import org.optoboard.model.units.Length;
import org.optoboard.model.units.Loss;
import org.optoboard.model.units.Numbers;

/** One value of an element: an attribute in the file and a row in the properties. */
public final class Field {
  private static final int LONGEST_TEXT = 10_000;

  private final EStructuralFeature feature;
  private final boolean required;
  private final Range range;
  private final @Nullable Pattern pattern;

  Field(EClass owner, EStructuralFeature feature) {
    this.feature = feature;
    required = feature.isRequired() || (isId() && Schema.detail(owner, "idRequired") != null);
    range = new Range(feature, this::parse);
    String expression = Schema.detail(feature, "pattern");
    pattern = expression == null ? null : Pattern.compile(expression);
  }

  /** The feature that holds the value. */
  public EStructuralFeature feature() {
    return feature;
  }

  /** The name in the file. */
  public String name() {
    return feature.getName();
  }

  /** The name in the user interface. */
  public String label() {
    return Objects.requireNonNullElse(Schema.detail(feature, "label"), name());
  }

  /** A sentence on what the value means. */
  public String help() {
    return Objects.requireNonNullElse(Schema.detail(feature, "help"), "");
  }

  /** Whether a file must give the value. */
  public boolean isRequired() {
    return required;
  }

  /** Whether the value is the id of another element. */
  public boolean isReference() {
    return feature instanceof EReference;
  }

  /** The words allowed as a value; empty if it is a number, a reference or free text. */
  public List<String> choices() {
    if (feature.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return feature.getEType().getInstanceClass() == boolean.class
        ? List.of("true", "false")
        : List.of();
  }

  /** The lower end of a number's range, in the internal unit. */
  public double least() {
    return range.least();
  }

  /** The upper end of a number's range, in the internal unit. */
  public double most() {
    return range.most();
  }

  /** The value that a new element starts with, if it is required. */
  public @Nullable String initialText() {
    return Schema.detail(feature, "initial");
  }

  /** What applies if the value is left out, if that is a constant. */
  public @Nullable String defaultText() {
    return feature.getDefaultValueLiteral();
  }

  /** The value as a file has it, or null if it is left out. */
  public @Nullable String text(EObject element) {
    Object value = element.eIsSet(feature) ? element.eGet(feature) : null;
    if (value instanceof Named target) {
      return target.getId();
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return Numbers.format(number);
    }
    return value == null ? null : value.toString();
  }

  /**
   * Reads a value that is not a reference. Its range is left to {@link #complaint}.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public Object parse(String text) {
    List<String> choices = choices();
    if (!choices.isEmpty()) {
      if (!choices.contains(text.strip())) {
        throw new IllegalArgumentException("it must be one of " + String.join(", ", choices));
      }
      return EcoreUtil.createFromString((EDataType) feature.getEType(), text.strip());
    }
    return switch (feature.getEType().getName()) {
      case "Length" -> Length.valueOf(text);
      case "Angle" -> Angle.valueOf(text);
      case "Attenuation" -> Attenuation.valueOf(text);
      case "Loss" -> Loss.valueOf(text);
      case "EDouble" -> Double.valueOf(Numbers.parse(text));
      case "EInt" -> Integer.valueOf((int) whole(text, Integer.MAX_VALUE));
      case "ELong" -> Long.valueOf(whole(text, Long.MAX_VALUE));
      default -> text;
    };
  }

  /** Why the value, taken alone, is not allowed; null if it is. */
  public @Nullable String complaint(Object value) {
    if (value instanceof String text) {
      return textComplaint(text);
    }
    return range.complaint(value);
  }

  private @Nullable String textComplaint(String text) {
    if (text.length() > LONGEST_TEXT) {
      return "it is longer than " + LONGEST_TEXT + " characters";
    }
    if (text.codePoints().anyMatch(this::isForbidden)) {
      return "it holds a control character";
    }
    if (isId() && text.isBlank()) {
      return "it is empty";
    }
    return pattern == null || pattern.matcher(text).matches()
        ? null
        : "it has the wrong form. " + help();
  }

  private boolean isForbidden(int c) {
    if (c == '\n' || c == '\r' || c == '\t') {
      return isId();
    }
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xfffe
        || c == 0xffff;
  }

  private boolean isId() {
    return feature.equals(BoardPackage.Literals.NAMED__ID);
  }

  private static long whole(String text, long limit) {
    double value = Numbers.parse(text);
    if (Math.abs(value) > (double) limit) {
      throw new IllegalArgumentException("the number is too large");
    }
    try {
      return new BigDecimal(text.strip()).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new IllegalArgumentException("it must be a whole number", e);
    }
  }
}
