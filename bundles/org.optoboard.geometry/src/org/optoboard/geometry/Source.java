package org.optoboard.geometry;

/**
 * A placed source.
 *
 * @param width the width of its guide
 */
public record Source(
    String id,
    Site site,
    double width,
    Launch launch,
    double offsetLeft,
    double offsetUp,
    Outlet outlet) {}
