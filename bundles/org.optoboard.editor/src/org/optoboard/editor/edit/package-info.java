/** The edits that the tools and commands make, on the model and plain geometry alone. */
@NullMarked
package org.optoboard.editor.edit;

import org.jspecify.annotations.NullMarked;
