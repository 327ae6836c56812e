package org.funnelbench.engine.internal.gateway;

import org.funnelbench.engine.Status;

/** Unwinds a solver when the gateway ends its run. */
public final class RunEnded extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final String reason;

  RunEnded(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return reason;
  }
}
