package org.optoboard.api.result;

/** What an axis or a colour bar shows; the unit is empty for a plain number. */
public record Axis(String label, String unit) {}
