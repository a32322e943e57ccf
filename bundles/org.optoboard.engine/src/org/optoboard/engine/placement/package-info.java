/**
 * Turns the model of a valid board into placed geometry, and leads back from there to the model.
 */
@NullMarked
package org.optoboard.engine.placement;

import org.jspecify.annotations.NullMarked;
