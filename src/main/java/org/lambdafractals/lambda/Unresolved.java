package org.lambdafractals.lambda;

/** What a cell shows that is no pixel: a screen no wider than one, or a cell that failed. */
enum Unresolved {
  GREY(204),
  WHITE(255),
  BLACK(0);

  final int sample;

  Unresolved(int sample) {
    this.sample = sample;
  }
}
