/**
 * The analytic solver: each ray's projection onto the layer, in closed form wherever there is one.
 */
@NullMarked
package org.optoboard.rays.analytic;

import org.jspecify.annotations.NullMarked;
