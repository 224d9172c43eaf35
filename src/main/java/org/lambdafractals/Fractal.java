package org.lambdafractals;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;

/**
 * A fractal with all its options settled. Immutable and safe for many threads. What it cannot do,
 * it refuses with a {@link FractalException} that says why. Not for implementing: methods may be
 * added.
 *
 * <p>Pixels are {@code UnsignedByteType}, {@code UnsignedShortType} or {@code ARGBType}.
 */
public interface Fractal {
  /** Width and height, and the depth of a stack. */
  long[] dimensions();

  /** Draws the image, on all cores. Warnings go to SciJava's log. */
  Img<? extends NativeType<?>> render();

  /** Draws the image, with progress, warnings and cancellation. */
  Img<? extends NativeType<?>> render(Progress progress);

  /** The image at any size, computed block by block as it is read. Not for L-systems. */
  RandomAccessibleInterval<? extends NativeType<?>> view();

  /**
   * A square window of the whole fractal.
   *
   * @param x the left edge as a fraction of the side: a decimal or {@code a/b}, of any length
   * @param y the top edge, likewise
   * @param span the side of the window, likewise
   * @param size the side of the image in pixels
   */
  Fractal zoom(String x, String y, String span, long size);

  /** The dimension of the limit: of all that is not black, or else of the background. */
  ExactDimension dimension(boolean background);

  /** The exact box counts of that set, level by level; none for an L-system. */
  List<BoxCount> boxCounts(boolean background);

  /** The ImageJ macro that makes this image. */
  String macro();
}
