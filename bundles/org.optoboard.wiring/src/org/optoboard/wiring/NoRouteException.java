package org.optoboard.wiring;

import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/** The ends suit each other, but no legal route between them was found. */
public final class NoRouteException extends InputException {
  private static final long serialVersionUID = 1L;

  NoRouteException(Pair pair, @Nullable String reason) {
    super(pair.from() + " to " + pair.to() + ": " + reason);
  }
}
