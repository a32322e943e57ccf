/** Formats for circuit simulators. */
@NullMarked
package org.optoboard.exchange.circuits;

import org.jspecify.annotations.NullMarked;
