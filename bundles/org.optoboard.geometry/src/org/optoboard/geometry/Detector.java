package org.optoboard.geometry;

/**
 * A placed detector.
 *
 * @param width the width of its guide
 * @param diameter of its active disc; infinite if it takes all light that arrives
 * @param acceptance the largest angle to its axis that it takes; a right angle for all
 * @param onCore whether it sits directly on the core's end face
 */
public record Detector(
    String id, Site site, double width, double diameter, double acceptance, boolean onCore) {}
