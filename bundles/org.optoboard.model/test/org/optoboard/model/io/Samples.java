package org.optoboard.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;
import org.optoboard.model.schema.Schema;

/** Board files for the tests. */
final class Samples {
  private Samples() {}

  /** The frozen file that uses every element of format version 1. */
  static String frozen() {
    return resource("/version-1.opcb");
  }

  static String resource(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Board board) {
    return new String(BoardFiles.write(board), StandardCharsets.UTF_8);
  }

  static List<Element> elements(Element root) {
    List<Element> all = new ArrayList<>(List.of(root));
    root.eAllContents().forEachRemaining(element -> all.add((Element) element));
    return all;
  }

  /** Every value of every element, independent of the markup. */
  static List<String> values(Element root) {
    List<String> values = new ArrayList<>();
    for (Element element : elements(root)) {
      values.add(Schema.tag(element) + " with " + element.eContents().size());
      Schema.fields(element.eClass())
          .forEach(field -> values.add(field.name() + "=" + field.text(element)));
    }
    return values;
  }
}
