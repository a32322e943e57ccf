package org.optoboard.api;

/** Why power does not reach a link's detector. */
public enum Loss {
  /** Not captured by a core or a detector, reflected by a facet, or taken by a connector. */
  COUPLING,
  /** Absorbed in a core, a cladding or an optic. */
  MATERIAL,
  /** Radiated in a bend, or from the straight after it. */
  BENDS,
  /** Radiated in a taper, or from the straight after it. */
  TAPERS,
  /** Radiated at a crossing, or carried off by the other guide. */
  CROSSINGS,
  /** Sent into another arm, or radiated in a splitter or a combiner. */
  SPLITTING,
  /** Scattered out of the core by rough walls. */
  ROUGHNESS
}
