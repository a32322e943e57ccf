/** Reads and writes board files, keeping everything that the user did not change. */
@NullMarked
package org.optoboard.model.io;

import org.jspecify.annotations.NullMarked;
