/** The board under edit: changes that are checked, previewed and undone. Plain Java. */
@NullMarked
package org.optoboard.editor.document;

import org.jspecify.annotations.NullMarked;
