/** Modes of stacks of uniform layers. */
@NullMarked
package org.optoboard.modes.planar;

import org.jspecify.annotations.NullMarked;
