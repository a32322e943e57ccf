/** Runs studies, and shows their stored results. */
@NullMarked
package org.optoboard.ui.internal.studies;

import org.jspecify.annotations.NullMarked;
