/**
 * Draws a board into pixels and labels. Plain Java, so it is tested and timed without a display.
 */
@NullMarked
package org.optoboard.editor.paint;

import org.jspecify.annotations.NullMarked;
