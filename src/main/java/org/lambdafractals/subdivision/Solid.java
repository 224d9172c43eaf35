package org.lambdafractals.subdivision;

import org.jspecify.annotations.Nullable;

/** A cell of one colour. */
public record Solid(int value) implements Cell {
  public static final Solid BLACK = new Solid(0);
  public static final Solid WHITE = new Solid(255);

  @Override
  public @Nullable Grid grid() {
    return null;
  }

  @Override
  public Cell part(int column, int row, int layer) {
    return this;
  }
}
