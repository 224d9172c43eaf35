package org.lambdafractals.lsystem;

import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.PixelType;

/** The image that lines are drawn into, and how wide they are. */
record Style(int width, int height, int depth, double lineWidth) {
  private static final int DEFAULT_SIDE = 1024;

  static Style of(Options options) {
    return new Style(
        side(options, "width", DEFAULT_SIDE),
        side(options, "height", DEFAULT_SIDE),
        side(options, "depth", 1),
        lineWidth(options));
  }

  private static int side(Options options, String key, int fallback) {
    return options.integer(key, fallback, 1, Integer.MAX_VALUE);
  }

  static double lineWidth(Options options) {
    double width = options.decimal("linewidth", 1);
    if (width <= 0 || width > Limits.LINE_WIDTH)
      throw options.bad("linewidth", "above 0 and at most " + Limits.LINE_WIDTH);
    return width;
  }

  Options over(Options others) {
    return others
        .with("width", width)
        .with("height", height)
        .with("depth", depth)
        .with("linewidth", others.text("linewidth", "1"));
  }

  Extent extent() {
    return new Extent(width, height, depth, PixelType.BYTE);
  }

  /** One plane of the same proportions, with no side longer than this. */
  Style within(int side) {
    double factor = Math.min(1, (double) side / Math.max(width, height));
    return new Style(
        Math.max(1, (int) (width * factor)),
        Math.max(1, (int) (height * factor)),
        1,
        lineWidth * factor);
  }

  /** The pixels across a line that the turtle draws with this relative width. */
  int brush(double relative) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.rint(relative * lineWidth + 1e-9)));
  }
}
