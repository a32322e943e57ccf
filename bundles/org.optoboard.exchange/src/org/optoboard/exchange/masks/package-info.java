/** Formats for mask shops and mechanical CAD. */
@NullMarked
package org.optoboard.exchange.masks;

import org.jspecify.annotations.NullMarked;
