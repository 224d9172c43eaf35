package org.lambdafractals.lsystem;

import org.lambdafractals.Progress;

/** The lines of one generation, measured once and then retraced with any pen. */
final class Trail {
  private final Dialect dialect;
  private final Iterable<Symbol> word;
  private final Meter meter;
  private final Bounds bounds = new Bounds();

  /** Follows the word for the first time, within a share of the limit on work. */
  Trail(Definition definition, int generation, Forecast forecast, double share, Progress progress) {
    Forecast.Size size = forecast.nearest(generation);
    dialect = definition.dialect();
    // Two passes, in each of which a symbol is made and then obeyed; and room for chance.
    meter = new Meter(progress, 2 * (size.work() + size.symbols()), 8 * share * Limits.STREAMED);
    word = definition.derivation().word(generation, meter);
    retrace(bounds);
  }

  Bounds bounds() {
    return bounds;
  }

  void retrace(Turtle.Pen pen) {
    new Turtle(dialect, pen).follow(word, meter);
  }
}
