package org.optoboard.api;

import java.nio.file.Path;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;

/** Where on its board a component or a source stands. Not for plug-ins to implement. */
public interface Surroundings {
  /** The board's wavelength in vacuum, in millimetres. */
  double wavelength();

  /** The width of the core, in millimetres. */
  double width();

  /** The layer that the part starts in. */
  Layer layer();

  /** The board's layer with an id. */
  Layer layer(String id) throws InputException;

  /** The board's material with an id, at the board's wavelength. */
  Medium material(String id) throws InputException;

  /** A file that is named relative to the board's folder. */
  Path file(String name) throws InputException;
}
