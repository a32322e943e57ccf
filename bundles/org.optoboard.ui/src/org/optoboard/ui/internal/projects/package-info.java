/** Projects, new boards and examples. */
@NullMarked
package org.optoboard.ui.internal.projects;

import org.jspecify.annotations.NullMarked;
