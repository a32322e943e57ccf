/** What light meets outside the cores: facets, gaps, lenses, mirrors, connectors and detectors. */
@NullMarked
package org.optoboard.rays.coupling;

import org.jspecify.annotations.NullMarked;
