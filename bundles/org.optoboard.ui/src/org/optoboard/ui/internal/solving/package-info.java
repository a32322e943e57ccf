/** Analyses that need no board. */
@NullMarked
package org.optoboard.ui.internal.solving;

import org.jspecify.annotations.NullMarked;
