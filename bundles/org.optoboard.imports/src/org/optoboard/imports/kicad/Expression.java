package org.optoboard.imports.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.optoboard.api.InputException;
import org.optoboard.imports.outline.Drawing;

/** A list in KiCad's S-expressions: a name, then atoms and further lists. */
record Expression(String name, List<String> atoms, List<Expression> children, int line) {
  private static final int DEEPEST = 100;

  /** Parses a file. Lists with a name that is not wanted are checked for balance and dropped. */
  static Expression parse(String text, Set<String> wanted, Drawing drawing) throws InputException {
    return new Parser(text, wanted, drawing).file();
  }

  Optional<Expression> child(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** An atom; empty if there are fewer. */
  String atom(int index) {
    return index < atoms.size() ? atoms.get(index) : "";
  }

  private static final class Parser {
    private final String text;
    private final Set<String> wanted;
    private final Drawing drawing;
    private int at;
    private int line = 1;

    Parser(String text, Set<String> wanted, Drawing drawing) {
      this.text = text;
      this.wanted = wanted;
      this.drawing = drawing;
    }

    Expression file() throws InputException {
      if (!text.stripLeading().startsWith("(kicad_pcb")) {
        throw drawing.fault(1, "this is not a KiCad board: it does not start with (kicad_pcb");
      }
      peek();
      Expression board = list(1, true);
      if (!text.substring(at).isBlank()) {
        throw drawing.fault(
            line,
            "the board is closed here, but the file goes on: a parenthesis is missing or left over");
      }
      return board;
    }

    private Expression list(int depth, boolean parentKept) throws InputException {
      if (depth > DEEPEST) {
        throw drawing.fault(line, "lists nest at most " + DEEPEST + " deep");
      }
      int start = line;
      at++;
      peek();
      String name = atom();
      boolean kept = parentKept && wanted.contains(name);
      Expression list = new Expression(name, new ArrayList<>(), new ArrayList<>(), start);
      for (char c = peek(); c != ')'; c = peek()) {
        if (c == '(') {
          Expression child = list(depth + 1, kept);
          if (kept && wanted.contains(child.name())) {
            list.children().add(child);
          }
        } else {
          String atom = atom();
          if (kept && list.atoms().size() < 8) {
            list.atoms().add(atom);
          }
        }
      }
      at++;
      return list;
    }

    /** The next character that is not a space. */
    private char peek() throws InputException {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        advance();
      }
      if (at >= text.length()) {
        throw drawing.fault(line, "the file is truncated: a list is not closed");
      }
      return text.charAt(at);
    }

    private String atom() {
      int start = at;
      if (text.charAt(at) != '"') {
        while (at < text.length()
            && "()".indexOf(text.charAt(at)) < 0
            && !Character.isWhitespace(text.charAt(at))) {
          at++;
        }
        return text.substring(start, at);
      }
      for (at++; at < text.length() && text.charAt(at) != '"'; advance()) {
        at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      }
      return text.substring(start + 1, at++);
    }

    private void advance() {
      char c = text.charAt(at++);
      line += c == '\n' || (c == '\r' && !text.startsWith("\n", at)) ? 1 : 0;
    }
  }
}
