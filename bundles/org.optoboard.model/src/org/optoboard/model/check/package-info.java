/** Decides whether a board makes sense, for the file reader and the editor alike. */
@NullMarked
package org.optoboard.model.check;

import org.jspecify.annotations.NullMarked;
