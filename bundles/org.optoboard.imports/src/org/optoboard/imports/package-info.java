/** Importers, measured sources and the material analysis: an ordinary plug-in. */
@NullMarked
package org.optoboard.imports;

import org.jspecify.annotations.NullMarked;
