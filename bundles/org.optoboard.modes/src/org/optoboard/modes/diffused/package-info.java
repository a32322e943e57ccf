/** Modes of planar guides whose index changes smoothly with depth, isotropic and uniaxial. */
@NullMarked
package org.optoboard.modes.diffused;

import org.jspecify.annotations.NullMarked;
