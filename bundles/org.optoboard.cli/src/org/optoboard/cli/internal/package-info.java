/** The commands, and how they word their results. */
@NullMarked
package org.optoboard.cli.internal;

import org.jspecify.annotations.NullMarked;
