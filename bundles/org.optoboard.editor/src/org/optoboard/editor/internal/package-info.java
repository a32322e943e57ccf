/** The board editor as a part of the workbench: its life cycle, its file and its commands. */
@NullMarked
package org.optoboard.editor.internal;

import org.jspecify.annotations.NullMarked;
