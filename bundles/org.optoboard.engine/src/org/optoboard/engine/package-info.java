/**
 * Finds the installed solvers and analyses, and runs them on threads, with progress and cancelling.
 */
@NullMarked
package org.optoboard.engine;

import org.jspecify.annotations.NullMarked;
