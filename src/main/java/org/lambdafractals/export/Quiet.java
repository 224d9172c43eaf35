package org.lambdafractals.export;

import java.util.function.BooleanSupplier;
import org.lambdafractals.Progress;

/** For one of many small steps: it does not move the bar, and has a further reason to stop. */
record Quiet(Progress whole, BooleanSupplier stop) implements Progress {
  Quiet(Progress whole) {
    this(whole, () -> false);
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled() || stop.getAsBoolean();
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }
}
