/** Tests of the board editor in the workbench, with real mouse and key events. */
@NullMarked
package org.optoboard.ui.tests.editor;

import org.jspecify.annotations.NullMarked;
