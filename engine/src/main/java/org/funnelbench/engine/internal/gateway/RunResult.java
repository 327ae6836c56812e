package org.funnelbench.engine.internal.gateway;

import java.util.List;
import java.util.Map;
import org.funnelbench.engine.Evaluation;
import org.funnelbench.engine.Result;
import org.funnelbench.engine.Status;

/** The one implementation of {@link Result}. */
public record RunResult(
    Status status,
    String message,
    Evaluation best,
    List<Evaluation> history,
    int iterations,
    List<Double> multipliers,
    Map<String, List<Double>> details)
    implements Result {

  @Override
  public String toString() {
    return status.label() + " after " + evaluations() + " evaluations at " + best + ": " + message;
  }
}
