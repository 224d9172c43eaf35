package org.lambdafractals.lambda;

/** A named term of a program, or its last term. It may be mentioned before it is read. */
final class Definition {
  final String name;

  /** Where it is first mentioned. */
  final Line line;

  final int column;

  /** Its stretch of the program's {@link Postfix}; empty until it is read. */
  int start;

  int end;

  Definition(String name, Line line, int column) {
    this.name = name;
    this.line = line;
    this.column = column;
  }

  boolean isRead() {
    return end > start;
  }
}
