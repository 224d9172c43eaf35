package org.lambdafractals.pascal;

import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.PixelType;
import org.lambdafractals.subdivision.Axis;

/** Which picture of Pascal's triangle is wanted. */
record Triangle(long rows, int modulus, Layout layout, Values values) {
  enum Layout {
    LEFT,
    CENTERED,
    TRANSPOSED
  }

  enum Values {
    MASK,
    RESIDUE
  }

  Options options() {
    return Options.NONE
        .with("rows", rows)
        .with("modulus", modulus)
        .with("layout", Options.spelling(layout))
        .with("values", Options.spelling(values));
  }

  Extent extent() {
    PixelType type = values == Values.RESIDUE && modulus > 256 ? PixelType.SHORT : PixelType.BYTE;
    return new Extent(layout == Layout.CENTERED ? 2 * rows : rows, rows, 1, type);
  }

  Triangle withRows(long count) {
    return new Triangle(count, modulus, layout, values);
  }

  /** The mask in the left layout, whose pixels are the entries that are not 0. */
  Triangle plainMask() {
    return new Triangle(rows, modulus, Layout.LEFT, Values.MASK);
  }

  /** The greatest prime factor of the modulus. */
  int prime() {
    int rest = modulus;
    for (int factor = 2; factor * factor <= rest; ) {
      if (rest % factor == 0) rest /= factor;
      else factor++;
    }
    return rest;
  }

  /** The e for which the modulus is {@code prime()}^e, or 0 if it has other factors. */
  int exponent() {
    int prime = prime();
    int exponent = 0;
    int rest = modulus;
    for (; rest % prime == 0; rest /= prime) exponent++;
    return rest == 1 ? exponent : 0;
  }

  /** The least power of {@code prime()} that holds all rows. */
  int levels() {
    return Axis.whole(rows).depth(prime());
  }

  boolean hasCells() {
    return layout != Layout.CENTERED
        && (exponent() == 1 || (exponent() > 1 && values == Values.MASK));
  }
}
