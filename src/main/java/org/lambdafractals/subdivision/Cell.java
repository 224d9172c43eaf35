package org.lambdafractals.subdivision;

import org.jspecify.annotations.Nullable;

/**
 * A solid colour, or a grid of smaller cells. Cells that are {@code equals} show the same picture
 * and are drawn once, so equality and hashing must be quick. Methods may compute lazily, and are
 * called from many threads. A 1 x 1 grid must have a part that is not one itself.
 */
public interface Cell {
  /** The sample of a solid cell, or what a split cell shows when it is no wider than a pixel. */
  int value();

  /** How the cell splits, or null if it is solid. */
  @Nullable Grid grid();

  /** The part at that place of the grid, counted from the top left front. */
  Cell part(int column, int row, int layer);

  /** False for a cell that is not expected again, which the renderer then does not remember. */
  default boolean repeats() {
    return true;
  }
}
