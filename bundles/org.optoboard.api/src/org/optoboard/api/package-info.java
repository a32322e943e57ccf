/**
 * What a solver or an analysis implements and uses. Lengths are in millimetres, angles in radians
 * and times in picoseconds, unless a name or a declared unit says otherwise.
 */
@NullMarked
package org.optoboard.api;

import org.jspecify.annotations.NullMarked;
