package org.optoboard.imports.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.optoboard.api.InputException;
import org.optoboard.imports.outline.Drawing;
import org.optoboard.model.schema.Schema;

/** The sections of a text DXF file that hold geometry. */
final class DxfFile {
  private static final int MOST_MEGABYTES = 64;

  /** A block: its record, which has the base point, and its entities. */
  record Block(Entity header, List<Entity> entities) {}

  final List<Entity> entities = new ArrayList<>();
  final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The value of $INSUNITS; empty if there is none. */
  String units = "";

  private String section = "";
  private List<Entity> target = new ArrayList<>();
  private boolean hasEntities;

  DxfFile(Path file, Drawing drawing) throws InputException {
    String text = Drawing.text(file, MOST_MEGABYTES);
    if (text.startsWith("AutoCAD Binary DXF")) {
      throw drawing.fault(0, "this is a binary DXF file; save it as ASCII DXF");
    }
    Iterator<String> lines = text.stripLeading().lines().iterator();
    int line =
        1
            + (int)
                text.substring(0, text.length() - text.stripLeading().length())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
    Entity current = new Entity("", line, new ArrayList<>(), List.of());
    for (; lines.hasNext() && !current.type().equals("EOF"); line += 2) {
      String code = lines.next().strip();
      if (code.isEmpty() && section.isEmpty()) {
        break;
      }
      int group = groupCode(code);
      if (group < 0) {
        throw drawing.fault(
            line, "expected a DXF group code, not \"" + Schema.excerpt(code) + "\"");
      }
      String value = lines.hasNext() ? lines.next().strip() : "";
      if (group == 0) {
        take(current);
        current =
            new Entity(
                value.toUpperCase(Locale.ROOT), line + 1, new ArrayList<>(), new ArrayList<>());
        section = current.type().equals("ENDSEC") ? "" : section;
      } else if (group <= 230) {
        current.tags().add(new Entity.Tag(group, value));
      }
    }
    take(current);
    if (!section.isEmpty() || !hasEntities) {
      throw drawing.fault(
          line - 1,
          section.isEmpty()
              ? "there is no ENTITIES section"
              : "the file is truncated inside its " + Schema.excerpt(section) + " section");
    }
  }

  private static int groupCode(String text) {
    boolean digits =
        !text.isEmpty() && text.length() <= 4 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(text) : -1;
  }

  private void take(Entity record) {
    switch (record.type()) {
      case "SECTION" -> begin(record);
      case "BLOCK" -> {
        target = new ArrayList<>();
        blocks.put(record.text(2, ""), new Block(record, target));
      }
      case "ENDBLK", "ENDSEC" -> target = new ArrayList<>();
      case "VERTEX" ->
          target.stream()
              .skip(Math.max(0, target.size() - 1))
              .forEach(polyline -> polyline.vertices().add(record));
      case "SEQEND", "ATTRIB", "EOF", "" -> {}
      default -> target.add(record);
    }
  }

  private void begin(Entity record) {
    section = record.text(2, "unnamed").toUpperCase(Locale.ROOT);
    hasEntities |= section.equals("ENTITIES");
    target = section.equals("ENTITIES") ? entities : new ArrayList<>();
    List<Entity.Tag> tags = record.tags();
    for (int i = 0; i + 1 < tags.size(); i++) {
      if (tags.get(i).value().equalsIgnoreCase("$INSUNITS")) {
        units = tags.get(i + 1).value();
      }
    }
  }
}
