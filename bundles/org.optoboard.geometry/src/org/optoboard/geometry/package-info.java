/** Immutable placed geometry. Lengths are in millimetres and angles in radians. */
@NullMarked
package org.optoboard.geometry;

import org.jspecify.annotations.NullMarked;
