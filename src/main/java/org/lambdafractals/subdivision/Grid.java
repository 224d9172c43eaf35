package org.lambdafractals.subdivision;

/** How a cell splits: into so many columns, rows and layers. */
public record Grid(int columns, int rows, int layers) {
  /** The four quadrants. */
  public static final Grid QUADRANTS = square(2);

  public static Grid square(int side) {
    return new Grid(side, side, 1);
  }

  public long parts() {
    return (long) columns * rows * layers;
  }
}
