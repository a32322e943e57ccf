/** Modes and dispersion of round fibres, and the limits of a fibre link. */
@NullMarked
package org.optoboard.modes.fibre;

import org.jspecify.annotations.NullMarked;
