package org.lambdafractals.core;

import java.util.List;
import java.util.function.IntFunction;
import org.lambdafractals.Progress;

/** An image in memory: one primitive array a plane, row by row, shared with ImgLib2 and ImageJ. */
public record Raster(int width, int height, PixelType type, List<Object> planes) {
  /** Allocates a black image. The caller has checked that it fits. */
  public static Raster blank(Extent extent) {
    return of(extent, Progress.NONE, z -> extent.type().allocate(planeLength(extent)));
  }

  /** Makes the planes on all cores. */
  public static Raster of(Extent extent, Progress progress, IntFunction<Object> plane) {
    Object[] planes = new Object[Math.toIntExact(extent.depth())];
    Parallel.forEach(planes.length, progress, z -> planes[(int) z] = plane.apply((int) z));
    return new Raster((int) extent.width(), (int) extent.height(), extent.type(), List.of(planes));
  }

  private static int planeLength(Extent extent) {
    return Math.toIntExact(extent.width() * extent.height());
  }

  public int depth() {
    return planes.size();
  }

  public Extent extent() {
    return new Extent(width, height, depth(), type);
  }

  /** The unsigned sample, or {@code 0xRRGGBB}. */
  public int get(int x, int y, int z) {
    return PixelType.get(planes.get(z), y * width + x);
  }

  /** The samples of one plane of an 8-bit image. */
  public byte[] bytes(int z) {
    return (byte[]) planes.get(z);
  }
}
