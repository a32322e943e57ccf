package org.optoboard.engine;

import org.optoboard.geometry.Point;
import org.optoboard.geometry.Site;

/**
 * A fault that a design rule found.
 *
 * @param rule the rule's id
 * @param site the part at fault
 * @param place where to look
 */
public record Finding(String rule, String message, Site site, Point place) {}
