package org.lambdafractals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Many flat-maps at once, depth first. Nested streams would overflow the stack instead. */
final class Expansion<S> implements Iterator<S> {
  private final Function<S, List<S>> rule;
  private final int steps;
  private final Deque<Iterator<S>> above = new ArrayDeque<>();
  private Iterator<S> word;
  private @Nullable S next;

  Expansion(List<S> axiom, Function<S, List<S>> rule, int steps) {
    this.rule = rule;
    this.steps = steps;
    this.word = axiom.iterator();
  }

  @Override
  public boolean hasNext() {
    while (next == null) {
      if (word.hasNext()) descend(word.next());
      else if (above.isEmpty()) return false;
      else word = above.pop();
    }
    return true;
  }

  private void descend(S symbol) {
    if (above.size() < steps) {
      List<S> successor = rule.apply(symbol);
      if (successor.size() != 1 || !successor.get(0).equals(symbol)) {
        above.push(word);
        word = successor.iterator();
        return;
      }
    }
    next = symbol;
  }

  @Override
  public S next() {
    S symbol = hasNext() ? next : null;
    if (symbol == null) throw new NoSuchElementException();
    next = null;
    return symbol;
  }
}
