/** Turns a source's launch into rays. */
@NullMarked
package org.optoboard.rays.sources;

import org.jspecify.annotations.NullMarked;
