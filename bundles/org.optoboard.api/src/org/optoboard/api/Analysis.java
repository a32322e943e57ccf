package org.optoboard.api;

/**
 * Turns light into results. Contributed to {@code org.optoboard.api.analyses} as one of the kinds
 * that extend this interface.
 */
public interface Analysis extends Configurable {}
