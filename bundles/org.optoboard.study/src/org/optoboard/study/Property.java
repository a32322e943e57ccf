package org.optoboard.study;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Simulator;

/** One value of the board, of the solver or of an analysis, which a study can change. */
interface Property {
  /** Its name in the study. */
  String path();

  /** Its value as a text, or null if it has none. */
  @Nullable String text(Variant variant);

  /** Changes it, or says why the text is no value for it. */
  void set(Variant variant, String text) throws InputException;

  /** Whether it takes whole numbers only. */
  boolean isWhole();

  /** The nearest value that it can take. */
  default double nearest(double value) {
    return isWhole() ? Math.rint(value) : value;
  }

  /** Finds the property with that name. */
  static Property find(String path, Variant variant, Simulator simulator) throws InputException {
    if (path.indexOf('.') < 0) {
      throw new InputException("property \"" + path + "\" must have the form OWNER.NAME");
    }
    Property parameter = ParameterProperty.find(path, variant, simulator);
    return parameter != null ? parameter : BoardProperty.find(path, variant);
  }
}
