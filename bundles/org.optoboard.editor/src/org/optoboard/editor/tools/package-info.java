/** The GEF tools, which turn mouse and keys into edits, and the palette that offers them. */
@NullMarked
package org.optoboard.editor.tools;

import org.jspecify.annotations.NullMarked;
