/** Joins loose lines and arcs into outlines and centre lines, whatever file they came from. */
@NullMarked
package org.optoboard.imports.outline;

import org.jspecify.annotations.NullMarked;
