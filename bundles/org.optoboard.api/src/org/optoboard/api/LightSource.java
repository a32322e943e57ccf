package org.optoboard.api;

import org.optoboard.geometry.Launch;

/**
 * A source, on the extension point {@code org.optoboard.api.sources}. A board holds it as {@code
 * <customSource type="ID">} with one {@code <parameter>} for each value that was set.
 */
public interface LightSource extends Configurable {
  /**
   * What it emits: one of the standard launches, or {@link Launch.Sampled} for any other. It is
   * called often, so it should keep what it reads from files.
   *
   * @throws InputException if the values do not go together; the source then refuses to simulate
   */
  Launch launch(Arguments arguments, Surroundings surroundings) throws InputException;
}
