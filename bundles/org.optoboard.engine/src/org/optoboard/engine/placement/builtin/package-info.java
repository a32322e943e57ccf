/** The sources and coupling parts that have an element of their own in the board file. */
@NullMarked
package org.optoboard.engine.placement.builtin;

import org.jspecify.annotations.NullMarked;
