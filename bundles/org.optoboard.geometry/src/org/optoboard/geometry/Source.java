package org.optoboard.geometry;

/**
 * A placed source.
 *
 * @param width the width of its guide
 * @param wavelength in vacuum
 */
public record Source(
    String id,
    Site site,
    double width,
    double wavelength,
    Launch launch,
    double offsetLeft,
    double offsetUp,
    Outlet outlet) {}
