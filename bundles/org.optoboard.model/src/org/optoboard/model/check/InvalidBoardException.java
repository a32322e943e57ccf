package org.optoboard.model.check;

import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Element;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

/** Says which element makes a board or a study impossible, and why. */
public final class InvalidBoardException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Element element;
  private final @Nullable String attribute;
  private final String reason;

  InvalidBoardException(Element element, @Nullable String attribute, String reason) {
    super(subject(element, attribute) + ": " + reason);
    this.element = element;
    this.attribute = attribute;
    this.reason = reason;
  }

  /** The element at fault. */
  public Element element() {
    return element;
  }

  /** The name of the attribute at fault, if it is a single one. */
  public @Nullable String attribute() {
    return attribute;
  }

  /** The cause, without the name of the element. */
  public String reason() {
    return reason;
  }

  private static String subject(Element element, @Nullable String attribute) {
    Field field = attribute == null ? null : Schema.field(element.eClass(), attribute);
    String text = field == null ? null : field.text(element);
    String value = text == null ? "" : attribute + "=\"" + Schema.excerpt(text) + "\" in ";
    return value + Schema.describe(element);
  }
}
