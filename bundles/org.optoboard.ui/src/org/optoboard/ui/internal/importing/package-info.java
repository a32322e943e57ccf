/** Imports other programs' files into the board in front. */
@NullMarked
package org.optoboard.ui.internal.importing;

import org.jspecify.annotations.NullMarked;
