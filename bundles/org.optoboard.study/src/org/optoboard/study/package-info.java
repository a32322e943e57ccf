/**
 * Runs studies: limits, sweeps, optimisation and tolerances, with results that are stored and
 * resumed.
 */
@NullMarked
package org.optoboard.study;

import org.jspecify.annotations.NullMarked;
