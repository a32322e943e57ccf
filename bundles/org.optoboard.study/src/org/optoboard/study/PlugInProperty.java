package org.optoboard.study;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.Contributed;

/**
 * A parameter of a component or a source that a plug-in contributes.
 *
 * @param address finds the part in any copy of the board
 */
record PlugInProperty(String path, String address, Parameter<?> parameter) implements Property {
  @Override
  public String text(Variant variant) {
    String text =
        Contributions.given(part(variant))
            .getOrDefault(parameter.name(), parameter.defaultText())
            .strip();
    return text.matches(".*\\d") ? (text + " " + parameter.unit()).strip() : text;
  }

  @Override
  public void set(Variant variant, String text) throws InputException {
    Contributions.set(part(variant), parameter.name(), text);
  }

  @Override
  public boolean isWhole() {
    return parameter.type() == Integer.class;
  }

  private Contributed part(Variant variant) {
    return (Contributed) EcoreUtil.getEObject(Objects.requireNonNull(variant.board()), address);
  }
}
