/** A class that GEF 3.2 expects of JFace. It goes when GEF is upgraded. */
@NullMarked
package org.eclipse.jface.util;

import org.jspecify.annotations.NullMarked;
