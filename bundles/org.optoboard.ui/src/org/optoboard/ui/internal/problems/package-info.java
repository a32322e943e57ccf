/** The Problems view. */
@NullMarked
package org.optoboard.ui.internal.problems;

import org.jspecify.annotations.NullMarked;
