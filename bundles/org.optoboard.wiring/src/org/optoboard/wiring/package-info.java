/** Applies the auto-router to a board's model, for the command line and the workbench alike. */
@NullMarked
package org.optoboard.wiring;

import org.jspecify.annotations.NullMarked;
