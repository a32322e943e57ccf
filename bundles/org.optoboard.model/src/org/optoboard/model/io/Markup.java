package org.optoboard.model.io;

import java.util.List;
import java.util.regex.MatchResult;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * How an element was written in the file that it came from: spacing, comments and the order and
 * spelling of attributes. It travels with the element, so that a save changes only what was edited.
 * Only the reader fills it in.
 */
public final class Markup {
  /**
   * An attribute as it was read.
   *
   * @param name its qualified name
   * @param value its value as the writer would spell it; null for a namespace declaration
   */
  record Attribute(String name, @Nullable String value) {}

  final int line;
  final int depth;

  /** The lines of comments, and the indentation, that lead up to the start tag. */
  final String before;

  final String startTag;
  List<Attribute> attributes = List.of();

  /** The rest of the line after the start tag. */
  String afterStart = "";

  /** The comments and indentation that lead up to the end tag. */
  String beforeEnd = "";

  /** Empty if the start tag closes itself. */
  String endTag = "";

  /** The rest of the line after the element; for the root, the rest of the file. */
  String afterEnd = "";

  /** The role of each child, in the order of the file. */
  List<EReference> childRoles = List.of();

  Encoding encoding = Encoding.UTF_8;

  Markup(int line, int depth, String before, String startTag) {
    this.line = line;
    this.depth = depth;
    this.before = before;
    this.startTag = startTag;
  }

  /** The value that an attribute had, or null if there was no such attribute. */
  @Nullable String valueOf(String name) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(name)) {
        return attribute.value();
      }
    }
    return null;
  }

  /** The line of an attribute, or of the start tag if it has no such attribute. */
  int lineOf(@Nullable String attribute) {
    MatchResult found = attribute == null ? null : TagScanner.attribute(startTag, attribute);
    return found == null ? line : line + TagScanner.lineBreaks(startTag, 0, found.start(1));
  }
}
