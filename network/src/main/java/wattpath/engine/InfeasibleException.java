package wattpath.engine;

/** The problem has no feasible answer, or none was found. */
public class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean proven;

  public InfeasibleException(String message, boolean proven) {
    super(message);
    this.proven = proven;
  }

  /** Returns true if no answer exists, and false if one may exist but was not found. */
  public boolean proven() {
    return proven;
  }
}
