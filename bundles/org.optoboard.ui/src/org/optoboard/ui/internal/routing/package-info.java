/** The auto-router's command. */
@NullMarked
package org.optoboard.ui.internal.routing;

import org.jspecify.annotations.NullMarked;
