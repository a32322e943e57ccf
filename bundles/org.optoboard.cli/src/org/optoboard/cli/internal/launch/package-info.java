/** The start of the product's process, on a plain class path. */
@NullMarked
package org.optoboard.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
