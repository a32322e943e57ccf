package org.optoboard.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checked values of a list of parameters. */
public final class Arguments {
  private final Map<String, Object> values;

  private Arguments(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Reads the values that a user gave by name, and takes the defaults for the rest.
   *
   * @throws InputException for an unknown name or a value that is not allowed
   */
  public static Arguments of(List<Parameter<?>> parameters, Map<String, String> given)
      throws InputException {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String known = names.isEmpty() ? "there are none" : "there are " + String.join(", ", names);
        throw new InputException("unknown parameter \"" + name + "\"; " + known);
      }
    }
    Map<String, Object> values = new HashMap<>();
    for (Parameter<?> parameter : parameters) {
      String text = given.getOrDefault(parameter.name(), parameter.defaultText());
      values.put(parameter.name(), parameter.parse(text));
    }
    return new Arguments(values);
  }

  /** The value of one of the parameters. */
  public <T> T get(Parameter<T> parameter) {
    Object value = values.get(parameter.name());
    if (value == null) {
      throw new IllegalArgumentException("parameter " + parameter.name() + " is not declared");
    }
    return parameter.type().cast(value);
  }
}
