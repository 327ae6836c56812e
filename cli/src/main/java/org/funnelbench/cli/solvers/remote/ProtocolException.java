package org.funnelbench.cli.solvers.remote;

/** The other process ended, fell silent, or said something that the protocol does not allow. */
final class ProtocolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ProtocolException(String message) {
    super(message);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
