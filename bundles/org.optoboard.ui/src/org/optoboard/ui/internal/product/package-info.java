/** The application, its window, its menus and its perspective. */
@NullMarked
package org.optoboard.ui.internal.product;

import org.jspecify.annotations.NullMarked;
