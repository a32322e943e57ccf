package org.optoboard.engine;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/**
 * One contribution to an extension point. Its class is loaded when it is first used.
 *
 * @param <T> the interface that it implements
 */
public final class Extension<T> {
  private final Info info;
  private final Loader<T> loader;
  private @Nullable T instance;

  /**
   * What a contribution says of itself.
   *
   * @param plugin the name of the bundle that contributes it
   * @param standard whether it runs when the user has not chosen
   */
  public record Info(
      String id, String label, String description, String plugin, boolean standard) {}

  /** Makes the instance. */
  interface Loader<T> {
    T load() throws InputException;
  }

  Extension(Info info, Loader<T> loader) {
    this.info = info;
    this.loader = loader;
  }

  /** A standard contribution that comes from no plug-in, for use as a plain library. */
  public static <T> Extension<T> of(String id, T instance) {
    return new Extension<>(new Info(id, id, "", "", true), () -> instance);
  }

  /** The name on the command line and in files. */
  public String id() {
    return info.id();
  }

  /** Its label, its description and its origin. */
  public Info info() {
    return info;
  }

  /**
   * The one instance.
   *
   * @throws InputException if its class cannot be loaded
   */
  public synchronized T get() throws InputException {
    if (instance == null) {
      instance = loader.load();
    }
    return instance;
  }
}
