/** Data files that boards name or import: text, tables and materials. */
@NullMarked
package org.optoboard.model.data;

import org.jspecify.annotations.NullMarked;
