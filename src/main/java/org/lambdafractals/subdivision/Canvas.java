package org.lambdafractals.subdivision;

import org.lambdafractals.core.PixelType;

/** A plane of samples to draw on, black at first. */
record Canvas(Object samples, int width) {
  Canvas(PixelType type, int width, int height) {
    this(type.allocate(Math.multiplyExact(width, height)), width);
  }

  void set(int x, int y, int value) {
    PixelType.set(samples, y * width + x, value);
  }

  void fill(int left, int top, int columns, int rows, int value) {
    if (value == 0) return;
    for (int y = top; y < top + rows; y++) {
      PixelType.fill(samples, y * width + left, y * width + left + columns, value);
    }
  }

  void copyRow(Canvas tile, int tileRow, int left, int y) {
    System.arraycopy(tile.samples, tileRow * tile.width, samples, y * width + left, tile.width);
  }
}
