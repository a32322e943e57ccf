/** Presents results: one chart drawn to any surface, and tables as text and CSV. */
@NullMarked
package org.optoboard.plots;

import org.jspecify.annotations.NullMarked;
