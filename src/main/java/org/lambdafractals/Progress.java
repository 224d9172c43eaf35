package org.lambdafractals;

import java.util.concurrent.CancellationException;

/** Watches and stops long work. Its methods are called from any thread, and often. */
public interface Progress {
  /** Ignores all reports, and cancels only by thread interruption. */
  Progress NONE = new Progress() {};

  /** Whether the work should stop. It then ends with a {@link CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  /** Receives the share of the work that is done, from 0 to 1. */
  default void report(double fraction) {}

  /** Receives something that the user should know about a result that is still delivered. */
  default void warn(String message) {}

  /** Throws a {@link CancellationException} if cancelled, or if this thread is interrupted. */
  default void checkCancelled() {
    if (isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
  }
}
