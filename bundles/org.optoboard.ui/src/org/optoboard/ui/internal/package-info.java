/** What all parts of the workbench share. */
@NullMarked
package org.optoboard.ui.internal;

import org.jspecify.annotations.NullMarked;
