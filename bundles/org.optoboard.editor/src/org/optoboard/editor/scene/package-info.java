/** The placed geometry of a board under edit, kept track by track. Plain Java. */
@NullMarked
package org.optoboard.editor.scene;

import org.jspecify.annotations.NullMarked;
