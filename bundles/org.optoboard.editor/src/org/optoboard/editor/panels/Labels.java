package org.optoboard.editor.panels;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.edit.Transform;
import org.optoboard.editor.edit.Values;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Hole;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Vertex;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.optoboard.model.units.Numbers;
import org.optoboard.model.units.Quantity;

/** One line about an element, for the outline and the status line. */
public final class Labels {
  private static final Set<String> TELLING =
      Set.of(
          "length",
          "radius",
          "angle",
          "endWidth",
          "offset",
          "pitch",
          "loss",
          "index",
          "catalogue",
          "file",
          "to",
          "name",
          "value");

  private Labels() {}

  /** The element's name and its most telling values. */
  public static String of(Element element) {
    String details;
    if (element instanceof Bus bus) {
      details = bus.getChannels() + " × " + bus.getPitch();
    } else if (element instanceof Layer layer) {
      details =
          String.join(
              ", ",
              Stream.of(layer.isVisible() ? "" : "hidden", layer.isLocked() ? "locked" : "")
                  .filter(text -> !text.isEmpty())
                  .toList());
    } else if (element instanceof Vertex || element instanceof Hole) {
      Point point = Transform.anchor(element);
      details = Numbers.format(point.x(), 3) + ", " + Numbers.format(point.y(), 3) + " mm";
    } else {
      details =
          Schema.fields(element.eClass()).stream()
              .filter(field -> TELLING.contains(field.name()) && field.text(element) != null)
              .limit(2)
              .map(field -> brief(element, field))
              .collect(Collectors.joining(", "));
    }
    return Elements.name(element) + (details.isEmpty() ? "" : "  (" + details + ")");
  }

  private static String brief(Element element, Field field) {
    String text =
        element.eGet(field.feature()) instanceof Quantity quantity
            ? quantity.rounded(3)
            : Schema.excerpt(Values.shown(element, field));
    return field.name().equals("radius") ? "R " + text : text;
  }
}
