package org.lambdafractals.subdivision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lambdafractals.core.Fraction;

/** Random finite-state fractals, and the plain sampler that the renderer is held against. */
public final class RandomCells {
  private RandomCells() {}

  private static final class Node implements Cell {
    int value;
    Grid grid;
    Cell[] parts;
    boolean repeats;

    @Override
    public int value() {
      return value;
    }

    @Override
    public Grid grid() {
      return grid;
    }

    @Override
    public Cell part(int column, int row, int layer) {
      return parts[(layer * grid.rows() + row) * grid.columns() + column];
    }

    @Override
    public boolean repeats() {
      return repeats;
    }
  }

  /** A few cells that refer to each other, each split by one of the grids. */
  public static Cell of(Random random, Grid... grids) {
    List<Cell> cells = new ArrayList<>(List.of(Solid.BLACK));
    if (random.nextBoolean()) cells.add(Solid.WHITE);
    List<Node> nodes = Stream.generate(Node::new).limit(1 + random.nextInt(5)).toList();
    cells.addAll(nodes);
    for (Node node : nodes) {
      node.value = random.nextInt(3) * 100;
      node.repeats = random.nextInt(12) > 0;
      node.grid = grids[random.nextInt(grids.length)];
      node.parts = new Cell[(int) node.grid.parts()];
      Arrays.setAll(node.parts, i -> cells.get(random.nextInt(cells.size())));
    }
    return nodes.get(0);
  }

  /** The sampling rule, word for word. */
  public static int sample(Cell root, Viewport view, long x, long y, long z) {
    Axis[] axes = {view.x().crop(x, 1), view.y().crop(y, 1), view.z().crop(z, 1)};
    Fraction[] centre = new Fraction[3];
    Fraction[] pixel = new Fraction[3];
    Arrays.setAll(centre, a -> axes[a].start().plus(axes[a].step().over(2)));
    Arrays.setAll(pixel, a -> axes[a].step());
    Cell cell = root;
    while (cell.grid() != null && Stream.of(pixel).anyMatch(p -> p.compareTo(Fraction.ONE) < 0)) {
      int[] arity = {cell.grid().columns(), cell.grid().rows(), cell.grid().layers()};
      int[] index = new int[3];
      for (int a = 0; a < 3; a++) {
        Fraction scaled = centre[a].times(arity[a]);
        index[a] = scaled.numerator().divide(scaled.denominator()).intValue();
        centre[a] = scaled.minus(Fraction.of(index[a], 1));
        pixel[a] = pixel[a].times(arity[a]);
      }
      cell = cell.part(index[0], index[1], index[2]);
    }
    return cell.value();
  }
}
