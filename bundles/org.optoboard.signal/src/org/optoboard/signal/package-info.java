/**
 * The analyses of a link's arrivals: its response in time and frequency, its fields and its losses.
 */
@NullMarked
package org.optoboard.signal;

import org.jspecify.annotations.NullMarked;
