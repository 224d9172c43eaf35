package org.lambdafractals.subdivision;

/** How a cell splits: into so many columns, rows and layers. */
public record Grid(int columns, int rows, int layers) {
  /** The four quadrants. */
  public static final Grid QUADRANTS = square(2);

  public static Grid square(int side) {
    return new Grid(side, side, 1);
  }

  /** A cell's part by its number, counted row by row and then layer by layer. */
  public Cell part(Cell cell, int index) {
    return cell.part(index % columns, index / columns % rows, index / columns / rows);
  }

  public long parts() {
    return (long) columns * rows * layers;
  }
}
