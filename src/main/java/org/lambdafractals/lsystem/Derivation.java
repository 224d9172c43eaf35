package org.lambdafractals.lsystem;

import java.util.Iterator;
import org.lambdafractals.Progress;

/** The generations of a grammar. With one seed, each is the parent of the next. */
sealed interface Derivation permits FreeDerivation, ContextDerivation {
  /** One generation's word, which can be read more than once. */
  Iterable<Symbol> word(int generation, Meter meter);

  /** The words from the axiom on, without end. */
  Iterator<Iterable<Symbol>> words(Meter meter);

  /**
   * The sizes of generations 0 to {@code last}, or of as many as can be found.
   *
   * @param effort about how many symbols may be rewritten to find them
   */
  Forecast forecast(int last, double effort, Progress progress);
}
