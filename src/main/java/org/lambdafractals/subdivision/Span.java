package org.lambdafractals.subdivision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.core.Fraction;

/**
 * The pixel centres that fall into one cell, along one axis: {@code (first + i * step) / unit} of
 * the cell's side. All exact arithmetic of sampling is here, so it is paid per row and per column,
 * never per pixel. Equal spans of one {@link Pool} are identical, which makes them quick keys.
 */
final class Span {
  /** Cells wider than so many bits of pixels occur once, on the way into a deep zoom. */
  private static final int SHARED_BITS = 64;

  /** The number of pixel centres. */
  final int count;

  /** Whether the cell is no wider than a pixel. */
  final boolean fine;

  /** The cell's width in pixels, roughly, and at least 1. */
  final double pixels;

  private final Pool pool;
  private final Centres centres;
  private volatile @Nullable Split splits;

  private record Centres(BigInteger first, BigInteger step, BigInteger unit, int count) {
    boolean shared() {
      return unit.bitLength() - step.bitLength() < SHARED_BITS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Centres that
          && count == that.count
          && first.equals(that.first)
          && step.equals(that.step)
          && unit.equals(that.unit);
    }

    @Override
    public int hashCode() {
      return Objects.hash(first, step, unit, count);
    }
  }

  /**
   * The centres that fall into one part of a split cell.
   *
   * @param index which part it is
   * @param offset how many of the cell's centres come before
   */
  record Part(int index, int offset, Span span) {}

  private record Split(int arity, Part[] parts, @Nullable Split other) {}

  /** Makes the spans of one rendering. */
  static final class Pool {
    private final Map<Centres, Span> known = new ConcurrentHashMap<>();

    Span of(Axis axis) {
      Fraction first = axis.start().plus(axis.step().over(2));
      BigInteger a = first.denominator();
      // With twice the step's denominator in it, all slices of a stack share one unit.
      BigInteger b = axis.step().denominator().shiftLeft(1);
      BigInteger unit = a.divide(a.gcd(b)).multiply(b);
      return of(
          new Centres(
              scaled(first, unit), scaled(axis.step(), unit), unit, Math.toIntExact(axis.count())));
    }

    private static BigInteger scaled(Fraction fraction, BigInteger unit) {
      return fraction.numerator().multiply(unit.divide(fraction.denominator()));
    }

    private Span of(Centres centres) {
      if (!centres.shared()) return new Span(this, centres);
      return known.computeIfAbsent(centres, key -> new Span(this, key));
    }
  }

  private Span(Pool pool, Centres centres) {
    this.pool = pool;
    this.centres = centres;
    count = centres.count;
    fine = centres.step.compareTo(centres.unit) >= 0;
    int surplus = Math.max(0, centres.unit.bitLength() - 2 * SHARED_BITS);
    pixels =
        Math.max(
            1,
            centres.unit.shiftRight(surplus).doubleValue()
                / centres.step.shiftRight(surplus).doubleValue());
  }

  /** The parts that hold a centre when the cell splits into {@code arity}. Not to be changed. */
  Part[] split(int arity) {
    Split first = splits;
    for (Split split = first; split != null; split = split.other) {
      if (split.arity == arity) return split.parts;
    }
    Part[] parts = arity == 1 ? new Part[] {new Part(0, 0, this)} : divide(arity);
    if (centres.shared()) splits = new Split(arity, parts, first);
    return parts;
  }

  private Part[] divide(int arity) {
    BigInteger factor = BigInteger.valueOf(arity);
    BigInteger step = centres.step.multiply(factor);
    BigInteger position = centres.first.multiply(factor);
    List<Part> parts = new ArrayList<>();
    for (int offset = 0; offset < count; ) {
      BigInteger[] place = position.divideAndRemainder(centres.unit);
      BigInteger more = centres.unit.subtract(place[1]).subtract(BigInteger.ONE).divide(step);
      int inside = 1 + more.min(BigInteger.valueOf(count - offset - 1L)).intValue();
      Span span = pool.of(new Centres(place[1], step, centres.unit, inside));
      parts.add(new Part(place[0].intValue(), offset, span));
      position = position.add(step.multiply(BigInteger.valueOf(inside)));
      offset += inside;
    }
    return parts.toArray(Part[]::new);
  }

  /** So many of these centres, from the given one on. */
  Span crop(int offset, int length) {
    BigInteger first = centres.first.add(centres.step.multiply(BigInteger.valueOf(offset)));
    return pool.of(new Centres(first, centres.step, centres.unit, length));
  }

  /** How many splits into {@code arity} parts make the cell fine. */
  int depth(int arity) {
    return new Axis(Fraction.ZERO, new Fraction(centres.step, centres.unit), count).depth(arity);
  }

  /** For each centre, which of {@code parts} equal parts of the cell holds it. */
  int[] indices(int parts) {
    BigInteger factor = BigInteger.valueOf(parts);
    BigInteger step = centres.step.multiply(factor);
    BigInteger position = centres.first.multiply(factor);
    int[] indices = new int[count];
    for (int i = 0; i < count; i++, position = position.add(step)) {
      indices[i] = position.divide(centres.unit).intValue();
    }
    return indices;
  }
}
