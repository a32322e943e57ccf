/** The auto-router: a legal way of straights and arcs from one port to another. */
@NullMarked
package org.optoboard.layout.route;

import org.jspecify.annotations.NullMarked;
