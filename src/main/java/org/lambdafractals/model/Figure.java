package org.lambdafractals.model;

import java.util.List;
import org.lambdafractals.BoxCount;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.core.TextSource;

/**
 * A fractal with all its options settled. Immutable and safe for many threads. What a figure cannot
 * do, it refuses with a {@link FractalException} that says why.
 */
public interface Figure {
  /**
   * Options that make this figure again in any later release: every key spelt out, and the
   * definition itself, never a file, a preset or the active image.
   */
  Options options();

  Extent extent();

  /** Draws the image, or refuses before allocating one that does not fit. */
  Raster render(Progress progress);

  /** Tells the user which key to change when the image does not fit. */
  default String sizeAdvice() {
    return "Choose a smaller size.";
  }

  /** One plane of at most {@code side} pixels each way that shows the figure, at little cost. */
  Raster preview(int side, Progress progress);

  /** The dimension of the limit: of all that is not black, or else of the background. */
  ExactDimension dimension(boolean background, Progress progress);

  /** The exact box counts of that set, level by level; none if the figure has no grid. */
  default List<BoxCount> boxCounts(boolean background, Progress progress) {
    return List.of();
  }

  /** The number of the last depth or generation. */
  int lastStage(Progress progress);

  /** The figure as far as a depth or generation from 0 on, with the figure's own extent. */
  Raster stage(int stage, Progress progress);

  /** Whether samples are labels that want a colour LUT, rather than greys. */
  default boolean indexed() {
    return false;
  }

  /** A fact for the dialog beyond the image's size, such as the length of a word; or nothing. */
  default String remark() {
    return "";
  }

  /** The content for a key such as {@code textfile}. One too large is refused here, at once. */
  default TextSource text(String key, Progress progress) {
    throw new FractalException("This fractal has no " + key + ".");
  }

  /** The figure as cells, which zoom, lazy images and export need. */
  CellFigure cells();
}
