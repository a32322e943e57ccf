/** Keeps results and findings up to date while a board is edited. */
@NullMarked
package org.optoboard.engine.live;

import org.jspecify.annotations.NullMarked;
