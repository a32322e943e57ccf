/** A class that GEF 3.2 expects of the workbench. It goes when GEF is upgraded. */
@NullMarked
package org.eclipse.ui.internal;

import org.jspecify.annotations.NullMarked;
