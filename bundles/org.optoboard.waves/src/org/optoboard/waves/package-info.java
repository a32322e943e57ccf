/**
 * Mathematics and inputs that the wave solvers share. Lengths are in micrometres. Fields vary as
 * exp(i(βz − ωt)), so loss is a positive imaginary index.
 */
@NullMarked
package org.optoboard.waves;

import org.jspecify.annotations.NullMarked;
