package org.optoboard.geometry;

/**
 * A placed coupling part, for drawing.
 *
 * @param length its extent along the heading; zero above or below the layer
 */
public record Fixture(Site site, double width, double length) {}
