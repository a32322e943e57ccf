package org.optoboard.api;

import java.util.List;

/** A contribution that declares its settings. One instance serves all runs and all threads. */
public interface Configurable {
  /** The settings, in the order in which a form shows them. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
