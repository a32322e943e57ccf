package org.optoboard.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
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

  /** The contributions to an extension point of the API. Our own come first. */
  public static <T> Catalogue<T> installed(String point, String kind, Class<T> type) {
    List<Declaration> declared = Declarations.of(point);
    List<Extension<T>> found = new ArrayList<>();
    for (Declaration each : declared.stream().sorted(precedence()).toList()) {
      found.add(
          new Extension<>(
              each.info(),
              () -> {
                requireOwnId(each, declared);
                return load(each, type, kind);
              }));
    }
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
    boolean unread = PlugIns.loaded().stream().anyMatch(each -> !each.problem().isEmpty());
    String hint = unread ? "; \"optoboard plugins\" says why a plug-in did not load" : "";
    throw new InputException("unknown " + kind + " \"" + id + "\"; installed are: " + known + hint);
  }

  private static Comparator<Declaration> precedence() {
    return Comparator.comparing((Declaration each) -> !each.info().isOurs())
        .thenComparing(each -> each.info().plugin());
  }

  /** Of several plug-ins that use one id, the first keeps it. */
  static void requireOwnId(Declaration declaration, List<Declaration> all) throws InputException {
    Extension.Info info = declaration.info();
    for (Declaration other : all) {
      if (other.info().id().equals(info.id()) && precedence().compare(other, declaration) < 0) {
        throw new InputException(
            "\""
                + info.id()
                + "\" of plug-in "
                + info.plugin()
                + " is not used: "
                + other.info().plugin()
                + " has one of that name");
      }
    }
  }

  static <T> T load(Declaration declaration, Class<T> type, String kind) throws InputException {
    try {
      T instance = type.cast(declaration.maker().call());
      if (instance instanceof Configurable configurable) {
        // Forms and lists ask for the parameters all the time, and must be able to rely on them.
        configurable.parameters().forEach(Objects::requireNonNull);
      }
      return instance;
    } catch (Exception | LinkageError e) {
      Extension.Info info = declaration.info();
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          kind + " \"" + info.id() + "\" of plug-in " + info.plugin() + " does not load: " + cause);
    }
  }
}
