/**
 * The reference solver: every reflection of every ray, in three dimensions. It is the check on the
 * other solvers, and shares with them only the sources, the coupling parts and the physics of a
 * single reflection.
 */
@NullMarked
package org.optoboard.rays.reference;

import org.jspecify.annotations.NullMarked;
