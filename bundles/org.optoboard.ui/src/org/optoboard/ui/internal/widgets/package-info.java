/** Tables, charts and forms that know nothing of any particular analysis. */
@NullMarked
package org.optoboard.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
