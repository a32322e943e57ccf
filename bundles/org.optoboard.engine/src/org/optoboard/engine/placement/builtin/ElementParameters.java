package org.optoboard.engine.placement.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.optoboard.api.Arguments;
import org.optoboard.api.Configurable;
import org.optoboard.api.Parameter;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Part;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Quantity;

/**
 * Declares the attributes of a built-in element as parameters, so that the Ecore model stays their
 * only definition. An optional number without a default is zero if it is left out.
 */
public abstract class ElementParameters implements Configurable {

  private final Map<String, Parameter<?>> parameters = new LinkedHashMap<>();

  ElementParameters(EClass type) {
    fields(type).forEach(field -> parameters.put(field.name(), parameter(field)));
  }

  /** The attributes of a built-in element, as the values of its parameters. */
  public static Map<String, String> given(Part part) {
    Map<String, String> given = new HashMap<>();
    for (Field field : Schema.fields(part.eClass())) {
      String text = isParameter(field) ? field.text(part) : null;
      if (text != null) {
        given.put(field.name(), text);
      }
    }
    return given;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return List.copyOf(parameters.values());
  }

  /** A number in millimetres, decibels or no unit. */
  final double number(Arguments arguments, String name) {
    return (Double) value(arguments, name);
  }

  final double number(Arguments arguments, String name, double absent) {
    double value = number(arguments, name);
    return value == 0 ? absent : value;
  }

  /** An angle in radians. */
  final double angle(Arguments arguments, String name) {
    return Math.toRadians(number(arguments, name));
  }

  final String word(Arguments arguments, String name) {
    return (String) value(arguments, name);
  }

  private Object value(Arguments arguments, String name) {
    return arguments.get(Objects.requireNonNull(parameters.get(name)));
  }

  private static Stream<Field> fields(EClass type) {
    return Schema.fields(type).stream().filter(ElementParameters::isParameter);
  }

  /** The id, and the offsets that every source has, are the platform's business. */
  private static boolean isParameter(Field field) {
    EClass owner = field.feature().getEContainingClass();
    return !owner.equals(BoardPackage.Literals.NAMED)
        && !owner.equals(BoardPackage.Literals.SOURCE);
  }

  private static Parameter<?> parameter(Field field) {
    if (field.isReference()) {
      return Parameter.text(field.name(), "", field.help());
    }
    if (!field.choices().isEmpty()) {
      return Parameter.choice(field.name(), field.choices(), field.help());
    }
    String unit =
        switch (field.feature().getEType().getName()) {
          case "Length" -> "mm";
          case "Angle" -> "deg";
          case "Loss" -> "dB";
          default -> "";
        };
    double scale = unit.equals("deg") ? 180 / Math.PI : 1;
    String preset = field.defaultText() != null ? field.defaultText() : field.initialText();
    Object parsed = preset == null ? 0 : field.parse(preset);
    double value =
        parsed instanceof Quantity quantity ? quantity.value() : ((Number) parsed).doubleValue();
    double least = preset == null ? Math.min(0, field.least()) : field.least();
    return Parameter.number(
        field.name(),
        unit,
        tidy(value * scale),
        tidy(least * scale),
        tidy(field.most() * scale),
        field.help());
  }

  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
