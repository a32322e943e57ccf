package org.optoboard.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
  public record Info(String id, String label, String description, String plugin, boolean standard) {
    /** Whether it comes with the product, or from the caller of the plain library. */
    public boolean isOurs() {
      return plugin.isEmpty() || plugin.startsWith("org.optoboard.");
    }
  }

  /**
   * A call into a contribution.
   *
   * @param <R> the type of its result
   */
  @FunctionalInterface
  public interface Call<R> {
    /** Makes the call. */
    R make() throws InputException;
  }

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

  /** The one instance, or nothing if it does not load; the list of plug-ins says why. */
  public Optional<T> ifLoaded() {
    try {
      return Optional.of(get());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Makes a call into this contribution. What our own code throws is a fault of the program, and
   * passes.
   *
   * @throws PlugInFault if a third party's code fails
   */
  public <R> R guard(Call<R> call) throws InputException {
    try {
      return Objects.requireNonNull(call.make(), "it returned null");
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (info.isOurs()) {
        throw e;
      }
      throw new PlugInFault(info, e);
    }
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
