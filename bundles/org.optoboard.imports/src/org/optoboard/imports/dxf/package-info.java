/** Reads outlines and centre lines from DXF. */
@NullMarked
package org.optoboard.imports.dxf;

import org.jspecify.annotations.NullMarked;
