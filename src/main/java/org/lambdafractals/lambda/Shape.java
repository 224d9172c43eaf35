package org.lambdafractals.lambda;

import java.util.List;
import org.lambdafractals.subdivision.Grid;

/** What a cell reduces to. */
sealed interface Shape {
  enum Pixel implements Shape {
    WHITE,
    BLACK
  }

  /**
   * A screen, with its parts row by row.
   *
   * @param objects how many closures were made for them, as a measure of their memory
   */
  record Screen(Grid grid, List<Closure> parts, int objects) implements Shape {}

  /**
   * Neither a pixel nor a screen.
   *
   * @param reason what it is or does instead, to follow "it"
   * @param exhausted whether it was stopped at a limit, and so might yet have become one
   */
  record Failed(String reason, boolean exhausted) implements Shape {
    Failed(String reason) {
      this(reason, false);
    }
  }
}
