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
    int from = tileRow * tile.width;
    int to = y * width + left;
    // With the types known, the JIT leaves out the checks of a general copy.
    if (tile.samples instanceof byte[] source && samples instanceof byte[] target) {
      System.arraycopy(source, from, target, to, tile.width);
    } else {
      System.arraycopy(tile.samples, from, samples, to, tile.width);
    }
  }
}
