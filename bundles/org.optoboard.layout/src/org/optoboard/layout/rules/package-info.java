/** The design rules that come with the product. */
@NullMarked
package org.optoboard.layout.rules;

import org.jspecify.annotations.NullMarked;
