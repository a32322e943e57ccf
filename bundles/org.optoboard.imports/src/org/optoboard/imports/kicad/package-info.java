/** Reads the edge of a KiCad board. */
@NullMarked
package org.optoboard.imports.kicad;

import org.jspecify.annotations.NullMarked;
