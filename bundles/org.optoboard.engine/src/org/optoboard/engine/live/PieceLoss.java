package org.optoboard.engine.live;

import org.optoboard.geometry.Shape;
import org.optoboard.geometry.Site;

/**
 * What one source's light loses in one piece of the guides that it is meant for.
 *
 * @param site where the piece lay when it was simulated
 * @param lossDb of the power that entered the piece; infinite if none left it
 */
public record PieceLoss(Site site, Shape shape, double lossDb) {}
