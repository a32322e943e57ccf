/** Ties each open board to its background simulation and rule check. */
@NullMarked
package org.optoboard.ui.internal.session;

import org.jspecify.annotations.NullMarked;
