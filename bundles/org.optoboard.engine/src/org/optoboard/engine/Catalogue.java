package org.optoboard.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;

/**
 * The contributions to one extension point.
 *
 * @param kind what they are called in messages, such as "solver"
 * @param <T> the interface that they implement
 */
public record Catalogue<T>(String kind, List<Extension<T>> all) {
  public Catalogue {
    all = List.copyOf(all);
  }

  /** Reads an extension point of the API from the registry. Our own contributions come first. */
  public static <T> Catalogue<T> installed(String point, String kind, Class<T> type) {
    List<Extension<T>> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor("org.optoboard.api." + point)) {
      String plugin = element.getContributor().getName();
      String id = attribute(element, "id", plugin);
      Extension.Info info =
          new Extension.Info(
              id,
              attribute(element, "label", id),
              attribute(element, "description", ""),
              plugin,
              Boolean.parseBoolean(element.getAttribute("standard")));
      found.add(new Extension<>(info, () -> load(element, type, kind, info)));
    }
    found.sort(
        Comparator.comparing((Extension<T> e) -> !e.info().isOurs())
            .thenComparing(e -> e.info().plugin()));
    Map<String, Extension<T>> byId = new HashMap<>();
    found.replaceAll(each -> unlessTaken(each, byId.computeIfAbsent(each.id(), id -> each), kind));
    return new Catalogue<>(kind, found);
  }

  /** The contribution with that id. */
  public Extension<T> find(String id) throws InputException {
    for (Extension<T> extension : all) {
      if (extension.id().equals(id)) {
        return extension;
      }
    }
    String known = all.stream().map(Extension::id).collect(Collectors.joining(", "));
    throw new InputException("unknown " + kind + " \"" + id + "\"; installed are: " + known);
  }

  /** A contribution whose id another has taken stays in the list, to say why it cannot be used. */
  private static <T> Extension<T> unlessTaken(
      Extension<T> extension, Extension<T> owner, String kind) {
    if (owner.equals(extension)) {
      return extension;
    }
    String reason =
        "%s \"%s\" of plug-in %s is not used: %s has one of that name"
            .formatted(kind, extension.id(), extension.info().plugin(), owner.info().plugin());
    return new Extension<>(
        extension.info(),
        () -> {
          throw new InputException(reason);
        });
  }

  private static String attribute(IConfigurationElement element, String name, String absent) {
    return Objects.requireNonNullElse(element.getAttribute(name), absent);
  }

  private static <T> T load(
      IConfigurationElement element, Class<T> type, String kind, Extension.Info info)
      throws InputException {
    try {
      T instance = type.cast(element.createExecutableExtension("class"));
      if (instance instanceof Configurable configurable) {
        // Forms and lists ask for the parameters all the time, and must be able to rely on them.
        configurable.parameters().forEach(Objects::requireNonNull);
      }
      return instance;
    } catch (CoreException | RuntimeException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          kind + " \"" + info.id() + "\" of plug-in " + info.plugin() + " does not load: " + cause);
    }
  }
}
