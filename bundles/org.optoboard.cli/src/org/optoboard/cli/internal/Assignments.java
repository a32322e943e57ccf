package org.optoboard.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.api.InputException;

/** Reads the words NAME=VALUE that set the parameters of one contribution. */
final class Assignments {
  private Assignments() {}

  static Map<String, String> parse(List<String> words) throws InputException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals <= 0) {
        throw new InputException("a parameter is set as NAME=VALUE, not as \"" + word + "\"");
      }
      if (values.put(word.substring(0, equals), word.substring(equals + 1)) != null) {
        throw new InputException(word.substring(0, equals) + " is set twice");
      }
    }
    return values;
  }
}
