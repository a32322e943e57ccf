/** What the editors of boards and of studies share to look after their files. */
@NullMarked
package org.optoboard.editor.files;

import org.jspecify.annotations.NullMarked;
