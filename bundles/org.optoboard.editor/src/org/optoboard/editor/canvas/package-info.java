/** The GEF viewer that shows a board, and the state that its tools share. */
@NullMarked
package org.optoboard.editor.canvas;

import org.jspecify.annotations.NullMarked;
