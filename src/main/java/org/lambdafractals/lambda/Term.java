package org.lambdafractals.lambda;

/**
 * A term with de Bruijn indices. Terms come from a {@link Terms} table, within which equal terms
 * are identical; so these are classes and not records, whose equality would recurse.
 */
abstract sealed class Term {
  /** Where {@link #bits} stops counting. Definitions can double a term's size on every line. */
  static final long MAX_BITS = Long.MAX_VALUE / 4;

  /** How many enclosing abstractions the term needs. */
  final int reach;

  /** The length in binary lambda calculus. */
  final long bits;

  /** Whether it holds no redex. */
  final boolean normal;

  private final int hash;

  private Term(int reach, long bits, boolean normal, int hash) {
    this.reach = reach;
    this.bits = Math.min(bits, MAX_BITS);
    this.normal = normal;
    this.hash = Integer.rotateLeft(hash * 0x9E3779B1, 15) * 0x85EBCA6B;
  }

  final boolean closed() {
    return reach == 0;
  }

  /** A hash of the structure, the same in every table. */
  final int hash() {
    return hash;
  }

  static final class Var extends Term {
    final int index;

    Var(int index) {
      super(index + 1, index + 2L, true, index + 1);
      this.index = index;
    }
  }

  static final class Abs extends Term {
    final Term body;

    Abs(Term body) {
      super(Math.max(0, body.reach - 1), body.bits + 2, body.normal, body.hash + (int) body.bits);
      this.body = body;
    }
  }

  static final class App extends Term {
    final Term function;
    final Term argument;

    App(Term function, Term argument) {
      super(
          Math.max(function.reach, argument.reach),
          function.bits + argument.bits + 2,
          function.normal && argument.normal && !(function instanceof Abs),
          function.hash * 31 + argument.hash + (int) function.bits);
      this.function = function;
      this.argument = argument;
    }
  }
}
