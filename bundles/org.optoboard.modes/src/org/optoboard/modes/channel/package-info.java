/**
 * Modes of rib and channel guides: the effective index method, and full-vector finite differences.
 */
@NullMarked
package org.optoboard.modes.channel;

import org.jspecify.annotations.NullMarked;
