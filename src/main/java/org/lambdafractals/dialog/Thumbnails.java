package org.lambdafractals.dialog;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;

/** Fits pictures into squares. */
final class Thumbnails {
  private Thumbnails() {}

  /** Centres the picture in a square: crisp where it grows, and averaged where it shrinks. */
  static void draw(Image picture, Graphics2D graphics, int side) {
    double factor = (double) side / Math.max(picture.getWidth(null), picture.getHeight(null));
    int width = Math.max(1, (int) (picture.getWidth(null) * factor));
    int height = Math.max(1, (int) (picture.getHeight(null) * factor));
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        factor < 1
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    graphics.drawImage(picture, (side - width) / 2, (side - height) / 2, width, height, null);
  }
}
