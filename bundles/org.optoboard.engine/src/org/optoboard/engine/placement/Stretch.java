package org.optoboard.engine.placement;

import org.optoboard.geometry.Pose;
import org.optoboard.model.board.Part;

/**
 * The room that one part takes on the centre line of its track.
 *
 * @param end for a splitter, the same as the start
 * @param endLayer the id of the layer in which the part ends
 * @param endWidth the width of the cores at the end
 * @param endPitch the pitch at the end; zero on a waveguide
 */
public record Stretch(
    Part part, Pose start, Pose end, String endLayer, double endWidth, double endPitch) {}
