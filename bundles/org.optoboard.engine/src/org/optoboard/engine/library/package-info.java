/** The entry to the solvers for programs of your own. */
@NullMarked
package org.optoboard.engine.library;

import org.jspecify.annotations.NullMarked;
