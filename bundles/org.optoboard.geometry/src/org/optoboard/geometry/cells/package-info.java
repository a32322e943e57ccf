/** The cores of a layout, cut into cells where they overlap, as the ray solvers need them. */
@NullMarked
package org.optoboard.geometry.cells;

import org.jspecify.annotations.NullMarked;
