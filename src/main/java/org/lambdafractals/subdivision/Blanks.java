package org.lambdafractals.subdivision;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Fraction;

/**
 * Proves regions black from their cells, at a cost that does not follow their area. It gives up
 * early, so a region that it does not call blank may still be. For one thread at a time.
 */
public final class Blanks {
  private static final int MAX_VISITS = 2_000;
  private static final int MAX_DEPTH = 200;
  private static final int MAX_REMEMBERED = 1 << 13;

  private enum Answer {
    BLANK,
    NOT_BLANK,
    GAVE_UP
  }

  /**
   * What pixels cover of a cell's side. Where their borders fall is left out, so that it recurs.
   */
  private record Cover(Fraction from, Fraction to, Fraction pixel) {
    static Cover of(Axis axis) {
      return clipped(axis.start(), axis.start().plus(axis.span()), axis.step());
    }

    static Cover clipped(Fraction from, Fraction to, Fraction pixel) {
      return new Cover(
          from.numerator().signum() < 0 ? Fraction.ZERO : from,
          to.compareTo(Fraction.ONE) > 0 ? Fraction.ONE : to,
          pixel);
    }

    boolean fine() {
      return pixel.compareTo(Fraction.ONE) >= 0;
    }

    boolean whole() {
      return from.equals(Fraction.ZERO) && to.equals(Fraction.ONE);
    }

    int firstPart(int arity) {
      return from.numerator()
          .multiply(BigInteger.valueOf(arity))
          .divide(from.denominator())
          .intValue();
    }

    int lastPart(int arity) {
      BigInteger end = to.numerator().multiply(BigInteger.valueOf(arity));
      return end.subtract(BigInteger.ONE).divide(to.denominator()).intValue();
    }

    Cover within(int arity, int index) {
      if (arity == 1) return this;
      if (whole()) return new Cover(from, to, pixel.times(arity));
      Fraction back = Fraction.of(-index, 1);
      return clipped(from.times(arity).plus(back), to.times(arity).plus(back), pixel.times(arity));
    }
  }

  private record Question(Cell cell, Cover x, Cover y, Cover z) {}

  private final Progress progress;
  private final Map<Question, Answer> answers = new HashMap<>();
  private int visits;

  public Blanks(Progress progress) {
    this.progress = progress;
  }

  /** True only if every pixel of the region is 0. */
  public boolean isBlank(Region region) {
    Viewport view = region.view();
    visits = 0;
    if (answers.size() > MAX_REMEMBERED) answers.clear();
    Question question =
        new Question(region.cell(), Cover.of(view.x()), Cover.of(view.y()), Cover.of(view.z()));
    return answer(question, 0) == Answer.BLANK;
  }

  private Answer answer(Question q, int depth) {
    if (++visits > MAX_VISITS || depth > MAX_DEPTH) return Answer.GAVE_UP;
    progress.checkCancelled();
    Grid grid = q.x.fine() && q.y.fine() && q.z.fine() ? null : q.cell.grid();
    if (grid == null) return q.cell.value() == 0 ? Answer.BLANK : Answer.NOT_BLANK;
    if (!q.cell.repeats()) {
      // Searching all of such a cell would cost as much as drawing it.
      return q.x.whole() && q.y.whole() && q.z.whole() ? Answer.GAVE_UP : ofParts(q, grid, depth);
    }
    Answer answer = answers.get(q);
    if (answer == null) answer = ofParts(q, grid, depth);
    if (answer != Answer.GAVE_UP) answers.put(q, answer);
    return answer;
  }

  private Answer ofParts(Question q, Grid grid, int depth) {
    for (int k = q.z.firstPart(grid.layers()); k <= q.z.lastPart(grid.layers()); k++) {
      Cover z = q.z.within(grid.layers(), k);
      for (int j = q.y.firstPart(grid.rows()); j <= q.y.lastPart(grid.rows()); j++) {
        Cover y = q.y.within(grid.rows(), j);
        for (int i = q.x.firstPart(grid.columns()); i <= q.x.lastPart(grid.columns()); i++) {
          Cover x = q.x.within(grid.columns(), i);
          Answer answer = answer(new Question(q.cell.part(i, j, k), x, y, z), depth + 1);
          if (answer != Answer.BLANK) return answer;
        }
      }
    }
    return Answer.BLANK;
  }
}
