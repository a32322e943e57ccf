package org.optoboard.model.io;

import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Chain;
import org.optoboard.model.board.Element;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

/**
 * Writes a board or a study as XML, reusing the markup of every element that was read from a file.
 */
final class ModelWriter {

  private final Element top;
  private final StringBuilder out = new StringBuilder();
  private final CharsetEncoder encoder;
  private final String newline;
  private final String prefix;

  ModelWriter(Element top) {
    this.top = top;
    Markup root = top.getMarkup();
    encoder = (root == null ? Encoding.UTF_8 : root.encoding).charset().newEncoder();
    newline = root != null && (root.before + root.beforeEnd).contains("\r\n") ? "\r\n" : "\n";
    prefix = root == null ? "" : prefixOf(root);
  }

  byte[] bytes() {
    element(top, 0);
    return out.toString().getBytes(encoder.charset());
  }

  private void element(Element element, int depth) {
    Markup markup = element.getMarkup();
    if (markup == null) {
      fresh(element, depth);
      return;
    }
    List<Element> children = children(element, markup.childRoles);
    boolean moved = markup.depth != depth;
    boolean selfClosing = markup.endTag.isEmpty() && children.isEmpty();
    out.append(moved ? reindent(markup.before, depth) : markup.before);
    boolean sameName = isSameName(element, markup);
    if (sameName && selfClosing == markup.endTag.isEmpty() && isUnchanged(element, markup)) {
      out.append(markup.startTag);
    } else {
      out.append('<').append(sameName ? nameOf(markup) : prefix + Schema.tag(element));
      editedAttributes(element, markup);
      out.append(selfClosing ? "/>" : ">");
    }
    out.append(markup.afterStart);
    children.forEach(child -> element(child, depth + 1));
    if (!selfClosing) {
      boolean newlyFilled = markup.childRoles.isEmpty() && !children.isEmpty();
      out.append(moved || newlyFilled ? reindent(markup.beforeEnd, depth) : markup.beforeEnd);
      String name = sameName ? nameOf(markup) : prefix + Schema.tag(element);
      out.append(sameName && !markup.endTag.isEmpty() ? markup.endTag : "</" + name + ">");
    }
    out.append(markup.afterEnd);
  }

  private void fresh(Element element, int depth) {
    String name = prefix + Schema.tag(element);
    out.append(depth == 0 ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" : "");
    out.append(indent(depth)).append('<').append(name);
    out.append(depth == 0 ? " xmlns=\"" + top.eClass().getEPackage().getNsURI() + "\"" : "");
    Schema.fields(element.eClass()).forEach(field -> attribute(field.name(), field.text(element)));
    if (element.eContents().isEmpty()) {
      out.append("/>");
    } else {
      out.append('>');
      element.eContents().forEach(child -> element((Element) child, depth + 1));
      out.append(indent(depth)).append("</").append(name).append('>');
    }
    out.append(depth == 0 ? newline : "");
  }

  /** The old attributes in their old order and, if unchanged, spelling; then the new ones. */
  private void editedAttributes(Element element, Markup markup) {
    List<Field> remaining = new ArrayList<>(Schema.fields(element.eClass()));
    for (Markup.Attribute old : markup.attributes) {
      Field field = Schema.field(element.eClass(), old.name());
      String value = field == null ? null : field.text(element);
      MatchResult written = TagScanner.attribute(markup.startTag, old.name());
      if (written != null
          && Objects.equals(value, old.value())
          && encoder.canEncode(written.group())) {
        out.append(written.group());
      } else {
        attribute(old.name(), value);
      }
      remaining.remove(field);
    }
    remaining.forEach(field -> attribute(field.name(), field.text(element)));
  }

  private void attribute(String name, @Nullable String value) {
    if (value == null) {
      return;
    }
    out.append(' ').append(name).append("=\"");
    value.codePoints().forEach(c -> out.append(escape(c)));
    out.append('"');
  }

  private String escape(int c) {
    String plain = Character.toString(c);
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default ->
          c < ' ' || c == 0x2028 || (c > '~' && !encoder.canEncode(plain)) ? "&#" + c + ";" : plain;
    };
  }

  private boolean isUnchanged(Element element, Markup markup) {
    for (Field field : Schema.fields(element.eClass())) {
      if (!Objects.equals(markup.valueOf(field.name()), field.text(element))) {
        return false;
      }
    }
    return isUnicode() || encoder.canEncode(markup.startTag);
  }

  private boolean isUnicode() {
    return encoder.charset().name().startsWith("UTF");
  }

  /** False for an element that changed its role, or came from a file with another prefix. */
  private boolean isSameName(Element element, Markup markup) {
    String name = nameOf(markup);
    String tag = Schema.tag(element);
    return name.equals(prefix + tag)
        || (markup.startTag.contains("xmlns") && name.equals(prefixOf(markup) + tag));
  }

  /** The children in the order of the file if they still fit it, else in that of the model. */
  private static List<Element> children(Element parent, List<EReference> roles) {
    List<Element> inModelOrder = new ArrayList<>();
    parent.eContents().forEach(child -> inModelOrder.add((Element) child));
    if (roles.size() != inModelOrder.size() || parent instanceof Chain || roles.isEmpty()) {
      return inModelOrder;
    }
    Map<EReference, Deque<Element>> byRole =
        inModelOrder.stream()
            .collect(
                Collectors.groupingBy(
                    Element::eContainmentFeature, Collectors.toCollection(ArrayDeque::new)));
    List<Element> inFileOrder = new ArrayList<>();
    for (EReference role : roles) {
      Deque<Element> candidates = byRole.get(role);
      if (candidates == null || candidates.isEmpty()) {
        return inModelOrder;
      }
      inFileOrder.add(candidates.remove());
    }
    return inFileOrder;
  }

  private static String nameOf(Markup markup) {
    int end = 1;
    while (" \t\r\n/>".indexOf(markup.startTag.charAt(end)) < 0) {
      end++;
    }
    return markup.startTag.substring(1, end);
  }

  private static String prefixOf(Markup markup) {
    String name = nameOf(markup);
    return name.substring(0, name.indexOf(':') + 1);
  }

  private String reindent(String comments, int depth) {
    return (comments.isBlank() ? "" : indent(depth) + comments.strip()) + indent(depth);
  }

  private String indent(int depth) {
    return newline + "  ".repeat(depth);
  }
}
