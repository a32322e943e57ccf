/** What the rest of the workbench may ask of a board editor, free of GEF. */
@NullMarked
package org.optoboard.editor.view;

import org.jspecify.annotations.NullMarked;
