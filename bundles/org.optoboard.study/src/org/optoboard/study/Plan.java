package org.optoboard.study;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Layout;

/**
 * A study whose names have all been checked.
 *
 * @param layout the board with the study's changes, or null if it has none
 * @param inputs all that the results depend on, as text
 */
record Plan(
    Path file,
    String title,
    Evaluator evaluator,
    @Nullable Layout layout,
    List<Limit> limits,
    List<Task> tasks,
    Table settings,
    String inputs) {}
