package org.lambdafractals.core;

import org.lambdafractals.Progress;

/**
 * The progress of one step of a larger job, which fills its bar from {@code from} to {@code to}.
 */
public record Subtask(Progress whole, double from, double to) implements Progress {
  /** Step {@code index} of {@code count} equal ones. */
  public static Progress of(Progress whole, int index, int count) {
    return new Subtask(whole, (double) index / count, (index + 1.0) / count);
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }

  @Override
  public void report(double fraction) {
    whole.report(from + fraction * (to - from));
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }
}
