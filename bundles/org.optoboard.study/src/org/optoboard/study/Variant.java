package org.optoboard.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Board;

/**
 * The inputs of one simulation, which properties may change.
 *
 * @param board null in a study without one
 * @param analyses the parameters of each analysis, by its id
 */
record Variant(
    @Nullable Board board,
    String solver,
    Map<String, String> solverArguments,
    Map<String, Map<String, String>> analyses) {
  /** A copy that shares nothing. Even reading a model is not safe on two threads. */
  synchronized Variant copy() {
    Map<String, Map<String, String>> copies = new LinkedHashMap<>();
    analyses.forEach((id, arguments) -> copies.put(id, new LinkedHashMap<>(arguments)));
    return new Variant(
        board == null ? null : EcoreUtil.copy(board),
        solver,
        new LinkedHashMap<>(solverArguments),
        copies);
  }
}
