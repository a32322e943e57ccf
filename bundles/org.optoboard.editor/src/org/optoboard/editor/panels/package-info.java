/** The pages, bars and dialogs around the canvas. */
@NullMarked
package org.optoboard.editor.panels;

import org.jspecify.annotations.NullMarked;
