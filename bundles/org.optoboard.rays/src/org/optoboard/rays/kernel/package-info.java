/**
 * The closed forms for ideal walls, on packets of rays: one kernel with the Vector API, one
 * without.
 */
@NullMarked
package org.optoboard.rays.kernel;

import org.jspecify.annotations.NullMarked;
