package org.lambdafractals.subdivision;

import java.math.BigInteger;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Fraction;

/**
 * A box of pixels, told relative to the smallest cell that holds all their centres. Equal regions
 * show equal pixels wherever they lie, so they are known to be equal without being drawn.
 */
public record Region(Cell cell, Viewport view) {
  /** What the viewport shows of a cell. */
  public static Region of(Cell root, Viewport view, Progress progress) {
    Centres x = Centres.of(view.x());
    Centres y = Centres.of(view.y());
    Centres z = Centres.of(view.z());
    Cell cell = root;
    while (true) {
      progress.checkCancelled();
      Grid grid = x.fine() && y.fine() && z.fine() ? null : cell.grid();
      if (grid == null) {
        return new Region(new Solid(cell.value()), Viewport.whole(x.count, y.count, z.count));
      }
      int column = x.part(grid.columns());
      int row = y.part(grid.rows());
      int layer = z.part(grid.layers());
      if (column < 0 || row < 0 || layer < 0) {
        return new Region(cell, new Viewport(x.axis(), y.axis(), z.axis()));
      }
      cell = cell.part(column, row, layer);
      x = x.within(grid.columns(), column);
      y = y.within(grid.rows(), row);
      z = z.within(grid.layers(), layer);
    }
  }

  /** Pixel centres at {@code (first + i * step) / unit}: unreduced, as a zoom may be very deep. */
  private record Centres(BigInteger first, BigInteger step, BigInteger unit, long count) {
    static Centres of(Axis axis) {
      BigInteger start = axis.start().numerator().multiply(axis.step().denominator());
      BigInteger step = axis.step().numerator().multiply(axis.start().denominator());
      BigInteger unit = axis.start().denominator().multiply(axis.step().denominator());
      return new Centres(
          start.shiftLeft(1).add(step), step.shiftLeft(1), unit.shiftLeft(1), axis.count());
    }

    boolean fine() {
      return step.compareTo(unit) >= 0;
    }

    /** The part that holds every centre, or -1. */
    int part(int arity) {
      BigInteger factor = BigInteger.valueOf(arity);
      BigInteger last = first.add(step.multiply(BigInteger.valueOf(count - 1)));
      int index = first.multiply(factor).divide(unit).intValue();
      return index == last.multiply(factor).divide(unit).intValue() ? index : -1;
    }

    Centres within(int arity, int index) {
      BigInteger factor = BigInteger.valueOf(arity);
      BigInteger before = unit.multiply(BigInteger.valueOf(index));
      return new Centres(
          first.multiply(factor).subtract(before), step.multiply(factor), unit, count);
    }

    Axis axis() {
      Fraction start = new Fraction(first.subtract(step.shiftRight(1)), unit);
      return new Axis(start, new Fraction(step, unit), count);
    }
  }
}
