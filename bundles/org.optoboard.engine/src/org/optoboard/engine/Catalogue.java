package org.optoboard.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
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
        Comparator.comparing((Extension<T> e) -> !e.info().plugin().startsWith("org.optoboard."))
            .thenComparing(e -> e.info().plugin()));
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

  private static String attribute(IConfigurationElement element, String name, String absent) {
    return Objects.requireNonNullElse(element.getAttribute(name), absent);
  }

  private static <T> T load(
      IConfigurationElement element, Class<T> type, String kind, Extension.Info info)
      throws InputException {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          kind + " \"" + info.id() + "\" of plug-in " + info.plugin() + " does not load: " + cause);
    }
  }
}
