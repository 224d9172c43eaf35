package org.lambdafractals.services;

import java.math.BigInteger;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.model.CellFigure;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.subdivision.Grid;

/** Changes a recipe to another size, which may be given in pixels or in iterations. */
public final class Resizing {
  private static final String SIZE = "size";
  private static final String ITERATIONS = "iterations";

  /** Each iteration at least doubles a side, which is at most 2^60. */
  private static final int MAX_ITERATIONS = 60;

  private Resizing() {}

  /**
   * Reads {@code size} or {@code iterations}. The result is one picture: no movie and no growth.
   */
  public static Recipe of(Recipe given, Options options) {
    if (options.has(SIZE) && options.has(ITERATIONS)) {
      throw new FractalException("Give size or iterations, not both.");
    }
    Recipe recipe = given.zoomed(given.zoom().without("frames"));
    CellFigure cells = Catalog.figure(recipe).cells();
    String key = recipe.isZoomed() ? SIZE : Catalog.generator(recipe.generator()).sizeKey();
    if (options.has(ITERATIONS)) {
      int iterations = options.integer(ITERATIONS, 1, 1, MAX_ITERATIONS);
      return with(recipe, key, key.equals(ITERATIONS) ? iterations : side(cells, iterations));
    }
    if (!options.has(SIZE)) return recipe;
    long size = options.whole(SIZE, 1, 1, Extent.MAX_SIDE);
    if (!key.equals(ITERATIONS)) return with(recipe, key, size);
    long width = 0;
    for (int iterations = 1; iterations <= MAX_ITERATIONS && width < size; iterations++) {
      Recipe candidate = with(recipe, key, iterations);
      width = Catalog.figure(candidate).extent().width();
      if (width == size) return candidate;
    }
    throw options.bad(SIZE, "the width of a whole number of iterations, such as " + width);
  }

  private static long side(CellFigure cells, int iterations) {
    Grid grid = cells.root(cells.viewport(), Progress.NONE).grid();
    BigInteger side = BigInteger.valueOf(grid == null ? 2 : grid.columns()).pow(iterations);
    if (side.compareTo(BigInteger.valueOf(Extent.MAX_SIDE)) > 0) {
      throw new FractalException(iterations + " iterations give a side of more than 2^60 pixels.");
    }
    return side.longValue();
  }

  private static Recipe with(Recipe recipe, String key, long value) {
    return recipe.isZoomed()
        ? recipe.zoomed(recipe.zoom().with(key, value))
        : new Recipe(recipe.generator(), recipe.options().with(key, value), Options.NONE, false);
  }
}
