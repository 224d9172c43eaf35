package org.lambdafractals.pascal;

import org.lambdafractals.subdivision.Cell;
import org.lambdafractals.subdivision.Grid;
import org.lambdafractals.subdivision.Solid;

/** The triangle as cells: each level reads one more base-p digit of n and of k. */
final class Digits {
  private final int prime;
  private final boolean transposed;
  private final Grid grid;
  private final long[] factorials;
  private final long[] inverses;

  private Digits(int prime, boolean transposed) {
    this.prime = prime;
    this.transposed = transposed;
    grid = Grid.square(prime);
    factorials = new long[prime];
    inverses = new long[prime];
    factorials[0] = 1;
    for (int i = 1; i < prime; i++) factorials[i] = factorials[i - 1] * i % prime;
    // (p - 1)! is -1 (Wilson), which is its own inverse.
    inverses[prime - 1] = prime - 1L;
    for (int i = prime - 1; i > 0; i--) inverses[i - 1] = inverses[i] * i % prime;
  }

  static Cell root(Triangle triangle) {
    Digits digits = new Digits(triangle.prime(), triangle.layout() == Triangle.Layout.TRANSPOSED);
    int exponent = triangle.exponent();
    return triangle.values() == Triangle.Values.RESIDUE
        ? new Residue(digits, 1)
        : new Borrows(digits, exponent, 0, exponent - 1);
  }

  /** Lucas: C(n, k) is the product of the coefficients of the digits. */
  private record Residue(Digits digits, int value) implements Cell {
    @Override
    public Grid grid() {
      return digits.grid;
    }

    @Override
    public Cell part(int column, int row, int layer) {
      int n = digits.transposed ? column : row;
      int k = digits.transposed ? row : column;
      if (k > n) return Solid.BLACK;
      long coefficient = digits.factorials[n] * digits.inverses[k] * digits.inverses[n - k];
      return new Residue(digits, (int) (coefficient % digits.prime * value % digits.prime));
    }
  }

  /**
   * Kummer: p divides C(n, k) once for each borrow in n - k.
   *
   * @param plain the borrows among the digits so far, if the digits to come borrow nothing
   * @param lending the same if they do borrow; neither is counted beyond what matters
   */
  private record Borrows(Digits digits, int exponent, int plain, int lending) implements Cell {
    @Override
    public int value() {
      return plain < exponent ? 255 : 0;
    }

    @Override
    public Grid grid() {
      return digits.grid;
    }

    @Override
    public Cell part(int column, int row, int layer) {
      int difference = digits.transposed ? column - row : row - column;
      int nextPlain = difference < 0 ? lending + 1 : plain;
      int nextLending = Math.min(exponent - 1, difference < 1 ? lending + 1 : plain);
      if (nextPlain == exponent && nextLending == exponent - 1) return Solid.BLACK;
      return new Borrows(digits, exponent, nextPlain, nextLending);
    }
  }
}
