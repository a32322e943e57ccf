/** Leaky modes of fibres with rings, and the design of their cladding. */
@NullMarked
package org.optoboard.gratings.bragg;

import org.jspecify.annotations.NullMarked;
