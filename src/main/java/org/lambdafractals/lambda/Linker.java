package org.lambdafractals.lambda;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Replaces mentions of definitions by closed terms. Definitions that mention each other become
 * {@code (λs.s s) (λs.tree)}: a balanced tree of pairs holds their bodies, and {@code s s} followed
 * by a path picks one, so a mention costs only the logarithm of their number.
 */
final class Linker {
  /** A definition on the path of Tarjan's search for strongly connected components. */
  private record Visit(int definition, int order, IntList mentions) {}

  private final Postfix program;
  private final Terms terms;
  private final @Nullable Term[] linked;

  /** The earliest visit that a definition reaches; 0 before its own. */
  private final int[] earliest;

  private final IntList unlinked = new IntList();
  private int visits;

  private Linker(Postfix program, Terms terms) {
    this.program = program;
    this.terms = terms;
    linked = new Term[program.definitionCount()];
    earliest = new int[linked.length];
  }

  static Term link(Postfix program, int main, Terms terms) {
    return new Linker(program, terms).search(main);
  }

  private Term search(int main) {
    Deque<Visit> path = new ArrayDeque<>();
    path.push(visit(main));
    while (!path.isEmpty()) {
      Visit top = path.element();
      int current = top.definition();
      if (top.mentions().isEmpty()) {
        if (earliest[current] == path.pop().order()) linkGroup(current);
      } else if (earliest[top.mentions().last()] == 0) {
        path.push(visit(top.mentions().last()));
      } else {
        int next = top.mentions().pop();
        if (linked[next] == null) earliest[current] = Math.min(earliest[current], earliest[next]);
      }
    }
    return closedTerm(main);
  }

  private Visit visit(int definition) {
    earliest[definition] = ++visits;
    unlinked.add(definition);
    return new Visit(definition, visits, program.mentions(definition));
  }

  private void linkGroup(int first) {
    IntList members = new IntList();
    do members.add(unlinked.pop());
    while (members.last() != first);
    int[] group = members.toArray();
    Arrays.sort(group);
    if (group.length == 1 && !mentionsItself(first)) {
      linked[first] = program.build(first, terms, (mentioned, depth) -> closedTerm(mentioned));
      return;
    }
    Term whole = terms.app(terms.abs(selfApplied(0)), terms.abs(tree(group, 0, group.length, 0)));
    for (int i = 0; i < group.length; i++) linked[group[i]] = pick(whole, i, group.length);
  }

  private boolean mentionsItself(int definition) {
    IntList mentions = program.mentions(definition);
    while (!mentions.isEmpty()) {
      if (mentions.pop() == definition) return true;
    }
    return false;
  }

  private Term tree(int[] group, int from, int to, int pairs) {
    if (to - from == 1) {
      return program.build(
          group[from],
          terms,
          (mentioned, depth) -> {
            int place = Arrays.binarySearch(group, mentioned);
            if (place < 0) return closedTerm(mentioned);
            return pick(selfApplied(pairs + depth), place, group.length);
          });
    }
    int middle = (from + to) / 2;
    Term left = terms.app(terms.var(0), tree(group, from, middle, pairs + 1));
    return terms.abs(terms.app(left, tree(group, middle, to, pairs + 1)));
  }

  private Term pick(Term tree, int place, int count) {
    Term picked = tree;
    for (int from = 0, to = count; to - from > 1; ) {
      int middle = (from + to) / 2;
      picked = terms.app(picked, place < middle ? terms.white() : terms.black());
      if (place < middle) to = middle;
      else from = middle;
    }
    return picked;
  }

  private Term selfApplied(int index) {
    return terms.app(terms.var(index), terms.var(index));
  }

  private Term closedTerm(int definition) {
    return Objects.requireNonNull(linked[definition]);
  }
}
