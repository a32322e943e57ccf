/** Measures speed and accuracy, and prints the tables that the docs quote. */
@NullMarked
package org.optoboard.benchmarks;

import org.jspecify.annotations.NullMarked;
