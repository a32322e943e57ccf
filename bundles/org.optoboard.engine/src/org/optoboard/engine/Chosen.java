package org.optoboard.engine;

import org.optoboard.api.Analysis;
import org.optoboard.api.Arguments;

/** An analysis of a request, with its checked parameters. */
record Chosen<T extends Analysis>(Extension<Analysis> extension, T analysis, Arguments arguments) {
  String id() {
    return extension.id();
  }
}
