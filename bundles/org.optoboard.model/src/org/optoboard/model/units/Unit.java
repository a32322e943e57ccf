package org.optoboard.model.units;

/**
 * A unit of measurement.
 *
 * @param symbol how it is written
 * @param factor its size in the internal unit of its dimension
 */
public record Unit(String symbol, double factor) {}
