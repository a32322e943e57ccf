package org.optoboard.engine.live;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Finding;
import org.optoboard.engine.Request;

/**
 * What is known of a board at one moment.
 *
 * @param request how its fresh outcomes were made
 * @param run the last full run, as long as nothing has changed since
 * @param findings of the rules about light, from when all outcomes were last fresh
 * @param progress the share of the current work that is done; empty while there is none
 * @param problem why the last work failed
 */
public record LiveResults(
    Ledger ledger,
    Request request,
    @Nullable Simulation run,
    List<Finding> findings,
    OptionalDouble progress,
    @Nullable String problem) {}
