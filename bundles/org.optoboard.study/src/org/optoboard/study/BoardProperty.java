package org.optoboard.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.placement.Contributions;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.Layer;
import org.optoboard.model.board.Named;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;

/**
 * An attribute of an element of the board.
 *
 * @param address finds the element in any copy of the board
 */
record BoardProperty(String path, String address, Field field) implements Property {
  private static final Pattern CHILD = Pattern.compile("(.+)\\.(\\w+)(?:\\[([1-9]\\d{0,6})])?");

  static Property find(String path, Variant variant) throws InputException {
    int dot = path.lastIndexOf('.');
    String owner = path.substring(0, dot);
    String name = path.substring(dot + 1);
    Board board = variant.board();
    List<EObject> owners = board == null ? List.of() : elements(board, owner);
    if (owners.isEmpty()) {
      throw new InputException(
          "property \""
              + path
              + "\": no element of the board and no analysis of the study is called \""
              + owner
              + "\"");
    }
    List<Property> found = new ArrayList<>();
    for (EObject element : owners) {
      Field field = Schema.field(element.eClass(), name);
      if (field != null && !field.isReference()) {
        found.add(
            new BoardProperty(path, EcoreUtil.getRelativeURIFragmentPath(board, element), field));
      } else if (element instanceof Contributed part) {
        String address = EcoreUtil.getRelativeURIFragmentPath(board, element);
        Contributions.parameters(part).stream()
            .filter(parameter -> parameter.name().equals(name))
            .forEach(parameter -> found.add(new PlugInProperty(path, address, parameter)));
      }
    }
    if (found.size() > 1) {
      throw new InputException(
          "property \"" + path + "\" is ambiguous: several elements are called \"" + owner + "\"");
    } else if (found.isEmpty()) {
      String known =
          Schema.fields(owners.get(0).eClass()).stream()
              .filter(f -> !f.isReference())
              .map(Field::name)
              .collect(Collectors.joining(", "));
      throw new InputException(
          "property \""
              + path
              + "\": "
              + Schema.describe(owners.get(0))
              + " has no value \""
              + name
              + "\"; it has: "
              + known);
    }
    return found.get(0);
  }

  /** The elements with an id, or the nth of a kind within one. Ideal walls are spelt out. */
  private static List<EObject> elements(Board board, String name) {
    List<EObject> found = new ArrayList<>(name.equals("board") ? List.of(board) : List.of());
    contents(board)
        .filter(e -> e instanceof Named named && name.equals(named.getId()))
        .forEach(found::add);
    Matcher child = CHILD.matcher(name);
    if (found.isEmpty() && child.matches()) {
      int number = child.group(3) == null ? 1 : Integer.parseInt(child.group(3));
      for (EObject parent : elements(board, child.group(1))) {
        if (parent instanceof Layer layer
            && layer.getWalls() == null
            && child.group(2).equals("walls")) {
          layer.setWalls(BoardFactory.eINSTANCE.createWalls());
        }
        contents(parent)
            .filter(e -> Schema.tag(e).equals(child.group(2)))
            .skip(number - 1L)
            .limit(1)
            .forEach(found::add);
      }
    }
    return found;
  }

  private static Stream<EObject> contents(EObject parent) {
    List<EObject> all = new ArrayList<>();
    parent.eAllContents().forEachRemaining(all::add);
    return all.stream();
  }

  @Override
  public @Nullable String text(Variant variant) {
    String given = field.text(element(variant));
    return given == null ? field.defaultText() : given;
  }

  @Override
  public void set(Variant variant, String text) throws InputException {
    String complaint;
    try {
      Object value = field.parse(text);
      complaint = field.complaint(value);
      if (complaint == null) {
        element(variant).eSet(field.feature(), value);
        return;
      }
    } catch (IllegalArgumentException e) {
      complaint = e.getMessage();
    }
    throw new InputException(path + " cannot be \"" + text + "\": " + complaint);
  }

  @Override
  public boolean isWhole() {
    return Set.of("EInt", "ELong").contains(field.feature().getEType().getName());
  }

  private EObject element(Variant variant) {
    Board board = Objects.requireNonNull(variant.board());
    return address.isEmpty() ? board : EcoreUtil.getEObject(board, address);
  }
}
