/** Physical quantities that remember the unit and the spelling that the user chose. */
@NullMarked
package org.optoboard.model.units;

import org.jspecify.annotations.NullMarked;
