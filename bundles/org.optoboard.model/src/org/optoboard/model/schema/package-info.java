/** What the Ecore model says about its elements: names, help, ranges and defaults. */
@NullMarked
package org.optoboard.model.schema;

import org.jspecify.annotations.NullMarked;
