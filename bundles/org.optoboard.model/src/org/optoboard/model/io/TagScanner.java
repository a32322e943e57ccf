package org.optoboard.model.io;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts XML into tags and the text between them, exactly as written, which an XML parser does not
 * report. It follows a parser and so only ever sees text that is known to be well formed.
 */
final class TagScanner {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

  /**
   * A start or end tag with the text before it.
   *
   * @param trailing the rest of the line of the previous tag
   * @param leading the other text before this tag
   */
  record Tag(String trailing, String leading, String text, int line) {}

  private final String xml;
  private int position;
  private int line = 1;

  TagScanner(String xml) {
    this.xml = xml;
  }

  Tag next() {
    int start = position;
    int lineEnd = -1;
    int at = position;
    while (xml.charAt(at) != '<' || xml.charAt(at + 1) == '!' || xml.charAt(at + 1) == '?') {
      char c = xml.charAt(at);
      if (lineEnd < 0 && (c == '\n' || c == '\r')) {
        lineEnd = at;
      }
      at = c == '<' ? endOfAside(at) : at + 1;
    }
    int split = Math.max(start, lineEnd);
    position = endOfTag(at);
    int tagLine = line + lineBreaks(xml, start, at);
    line = tagLine + lineBreaks(xml, at, position);
    return new Tag(
        xml.substring(start, split),
        xml.substring(split, at),
        xml.substring(at, position),
        tagLine);
  }

  /** Everything after the last tag. */
  String rest() {
    return xml.substring(position);
  }

  /** Finds an attribute, with the space before it; group 1 is its name and 2 its quoted value. */
  static @Nullable MatchResult attribute(String tag, String name) {
    return ATTRIBUTE
        .matcher(tag)
        .results()
        .filter(found -> found.group(1).equals(name))
        .findFirst()
        .orElse(null);
  }

  static int lineBreaks(String text, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        count++;
      }
    }
    return count;
  }

  /** The end of a comment, processing instruction or CDATA section. */
  private int endOfAside(int start) {
    if (xml.startsWith("<!--", start)) {
      return xml.indexOf("-->", start + 4) + 3;
    }
    String closer = xml.charAt(start + 1) == '?' ? "?>" : "]]>";
    return xml.indexOf(closer, start) + closer.length();
  }

  private int endOfTag(int start) {
    int at = start;
    for (char c = xml.charAt(at); c != '>'; c = xml.charAt(++at)) {
      if (c == '"' || c == '\'') {
        at = xml.indexOf(c, at + 1);
      }
    }
    return at + 1;
  }
}
