package org.optoboard.geometry;

/**
 * An end of a guide that nothing closes: no source, no detector.
 *
 * @param site its pose points the way that light travels, at an input too
 * @param input whether the guide starts here
 */
public record Port(Site site, double width, boolean input) {}
