package org.funnelbench.profiles.folder;

import java.util.List;
import org.funnelbench.engine.Evaluation;

/**
 * All that is stored of one run.
 *
 * @param history the true points and values
 * @param seen what the solver saw in their place; empty unless the problem was perturbed
 * @param log the solver's output and error, or empty
 */
public record FinishedRun(
    StoredRun summary,
    int variables,
    List<Evaluation> history,
    List<Evaluation> seen,
    String log) {}
