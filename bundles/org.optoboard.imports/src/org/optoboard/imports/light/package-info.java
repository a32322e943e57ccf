/** Sources that replay a measurement. */
@NullMarked
package org.optoboard.imports.light;

import org.jspecify.annotations.NullMarked;
