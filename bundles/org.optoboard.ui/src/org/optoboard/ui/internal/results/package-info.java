/** The Results view, and the commands that simulate. */
@NullMarked
package org.optoboard.ui.internal.results;

import org.jspecify.annotations.NullMarked;
