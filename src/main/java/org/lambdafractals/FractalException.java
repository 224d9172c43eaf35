package org.lambdafractals;

/** Bad input, or work that cannot be done. The message names the cause and the place. */
public final class FractalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message written for the user. */
  public FractalException(String message) {
    super(message);
  }

  /** Takes a message written for the user, and the failure behind it. */
  public FractalException(String message, Throwable cause) {
    super(message, cause);
  }
}
