/** Reflection and transmission of layer stacks, coupled modes and gratings. */
@NullMarked
package org.optoboard.gratings.spectra;

import org.jspecify.annotations.NullMarked;
