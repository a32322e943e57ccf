package org.optoboard.engine.placement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.LightSource;
import org.optoboard.api.Parameter;
import org.optoboard.engine.Catalogue;
import org.optoboard.engine.Extension;
import org.optoboard.engine.placement.builtin.Couplings;
import org.optoboard.engine.placement.builtin.Launches;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.BoardFactory;
import org.optoboard.model.board.Component;
import org.optoboard.model.board.Contributed;
import org.optoboard.model.board.CustomSource;
import org.optoboard.model.schema.Schema;

/** The installed components and sources, and what they say about the parts of a board. */
public final class Contributions {
  private static @Nullable Catalogue<org.optoboard.api.Component> components;
  private static @Nullable Catalogue<LightSource> sources;

  private Contributions() {}

  /** The installed components. */
  public static synchronized Catalogue<org.optoboard.api.Component> components() {
    if (components == null) {
      components =
          withBuiltIn(
              Catalogue.installed("components", "component", org.optoboard.api.Component.class),
              Couplings.all());
    }
    return components;
  }

  /** The installed sources. */
  public static synchronized Catalogue<LightSource> sources() {
    if (sources == null) {
      sources =
          withBuiltIn(Catalogue.installed("sources", "source", LightSource.class), Launches.all());
    }
    return sources;
  }

  /** The file format needs its own parts even where the engine's plugin.xml is not in sight. */
  private static <T> Catalogue<T> withBuiltIn(Catalogue<T> installed, List<Extension<T>> builtIn) {
    List<Extension<T>> all = new ArrayList<>(builtIn);
    all.removeIf(
        own ->
            installed.all().stream()
                .anyMatch(each -> each.info().isOurs() && each.id().equals(own.id())));
    all.addAll(installed.all());
    return new Catalogue<>(installed.kind(), all);
  }

  /** Uses these contributions from now on; null means those that are installed. */
  public static synchronized void use(
      @Nullable Catalogue<org.optoboard.api.Component> newComponents,
      @Nullable Catalogue<LightSource> newSources) {
    components = newComponents;
    sources = newSources;
  }

  /** The plug-in's name for a part, or the part's type if the plug-in is missing. */
  public static String label(Contributed part) {
    return extension(part)
        .map(found -> found.info().label())
        .orElse(Schema.excerpt(part.getType()) + " (missing)");
  }

  /** The parameters that the plug-in declares; none if it is missing or faulty. */
  public static List<Parameter<?>> parameters(Contributed part) {
    try {
      return Guard.call(part.getType(), () -> List.copyOf(instance(part).parameters()));
    } catch (InputException e) {
      return List.of();
    }
  }

  /** The values that the board gives, by name. */
  public static Map<String, String> given(Contributed part) {
    Map<String, String> given = new LinkedHashMap<>();
    part.getParameters().forEach(parameter -> given.put(parameter.getName(), parameter.getValue()));
    return given;
  }

  /** Why the part cannot be simulated, as far as its values alone tell. */
  public static Optional<String> problem(Contributed part) {
    try {
      Guard.call(part.getType(), () -> Arguments.of(instance(part).parameters(), given(part)));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  /** Sets a parameter. If the plug-in declares it, the value must be one that it allows. */
  public static void set(Contributed part, String name, String value) throws InputException {
    for (Parameter<?> declared : parameters(part)) {
      if (declared.name().equals(name)) {
        declared.parse(value);
      }
    }
    var parameter =
        part.getParameters().stream()
            .filter(old -> old.getName().equals(name))
            .findFirst()
            .orElseGet(BoardFactory.eINSTANCE::createParameter);
    parameter.setName(name);
    parameter.setValue(value);
    if (parameter.eContainer() == null) {
      part.getParameters().add(parameter);
    }
  }

  /** The outline of a component in its own frame; empty if it has none or is faulty. */
  public static List<Point> outline(Component part) {
    try {
      var component = components().find(part.getType()).get();
      return Guard.call(
          part.getType(),
          () ->
              component.outline(Arguments.of(component.parameters(), given(part))).stream()
                  .filter(point -> Double.isFinite(point.x() + point.y()))
                  .toList());
    } catch (InputException e) {
      return List.of();
    }
  }

  private static Catalogue<? extends Configurable> catalogueOf(Contributed part) {
    return part instanceof CustomSource ? sources() : components();
  }

  private static Optional<? extends Extension<? extends Configurable>> extension(Contributed part) {
    return catalogueOf(part).all().stream()
        .filter(found -> found.id().equals(part.getType()))
        .findFirst();
  }

  private static Configurable instance(Contributed part) throws InputException {
    return extension(part)
        .orElseThrow(() -> new InputException("its plug-in is not installed"))
        .get();
  }
}
