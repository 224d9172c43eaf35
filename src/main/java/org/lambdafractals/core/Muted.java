package org.lambdafractals.core;

import org.lambdafractals.Progress;

/** For work on the side: it can be cancelled, but neither reports nor warns. */
public record Muted(Progress whole) implements Progress {
  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }
}
