package wattpath.sim.cli;

/** The flags make no sense, alone or together. The message says what to type instead. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
