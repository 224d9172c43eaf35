package org.lambdafractals.pascal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lambdafractals.BoxCount;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.PixelType;
import org.lambdafractals.core.Raster;
import org.lambdafractals.core.TextSource;
import org.lambdafractals.model.CellFigure;
import org.lambdafractals.model.Figure;
import org.lambdafractals.subdivision.BoxDimension;
import org.lambdafractals.subdivision.ClosedForm;

/** A picture of Pascal's triangle, drawn by cells or by rows, whichever is possible and quicker. */
record PascalFigure(Triangle triangle) implements Figure {
  /** Up to this prime, tiles recur often enough to beat the recurrence. */
  private static final int MAX_TILED_PRIME = 16;

  /** Without cells, boxes are counted entry by entry, in at most so many rows. */
  private static final int MAX_COUNTED_ROWS = 2500;

  @Override
  public Options options() {
    return triangle.options();
  }

  @Override
  public Extent extent() {
    return triangle.extent();
  }

  @Override
  public boolean indexed() {
    return triangle.values() == Triangle.Values.RESIDUE;
  }

  @Override
  public String sizeAdvice() {
    return "Choose fewer rows.";
  }

  @Override
  public Raster render(Progress progress) {
    extent().requireFit(this::sizeAdvice);
    return triangle.hasCells() && triangle.prime() <= MAX_TILED_PRIME
        ? cells().render(progress)
        : Rows.draw(triangle, progress);
  }

  /** Leaves out whole levels, so that what remains has the same shape. */
  @Override
  public Raster preview(int side, Progress progress) {
    long most = triangle.layout() == Triangle.Layout.CENTERED ? side / 2 : side;
    long rows = triangle.rows();
    while (rows > most && rows / triangle.prime() > most / 8) rows = coarser(rows);
    return Rows.draw(triangle.withRows(Math.max(1, Math.min(rows, most))), progress);
  }

  @Override
  public int lastStage(Progress progress) {
    return triangle.levels();
  }

  @Override
  public Raster stage(int stage, Progress progress) {
    long rows = triangle.rows();
    long block = 1;
    for (int level = triangle.levels(); level > stage; level--) {
      rows = coarser(rows);
      block *= triangle.prime();
    }
    Raster small = new PascalFigure(triangle.withRows(rows)).render(progress);
    if (block == 1) return small;
    Raster image = Raster.blank(extent());
    long shift = triangle.layout() == Triangle.Layout.CENTERED ? rows * block - triangle.rows() : 0;
    for (int y = 0; y < image.height(); y++) {
      progress.checkCancelled();
      for (int x = 0; x < image.width(); x++) {
        int value = small.get((int) ((x + shift) / block), (int) (y / block), 0);
        PixelType.set(image.planes().get(0), y * image.width() + x, value);
      }
    }
    return image;
  }

  private long coarser(long rows) {
    return (rows - 1) / triangle.prime() + 1;
  }

  @Override
  public ExactDimension dimension(boolean background, Progress progress) {
    if (background) return BoxDimension.filled(2);
    int prime = triangle.prime();
    String derivation = "Modulo a prime p, each level keeps p(p + 1)/2 of p x p cells (Lucas).";
    if (prime != triangle.modulus()) {
      derivation +=
          " Powers of p add a polynomial factor only (Kummer), and the greatest prime factor, "
              + prime
              + ", decides.";
    }
    return ClosedForm.logRatio(kept(), prime).asBoxDimension(derivation);
  }

  private long kept() {
    return triangle.prime() * (triangle.prime() + 1L) / 2;
  }

  /** Level n counts the entries of the first p^n rows. Centred entries lie on no such grid. */
  @Override
  public List<BoxCount> boxCounts(boolean background, Progress progress) {
    if (triangle.layout() == Triangle.Layout.CENTERED) return List.of();
    if (triangle.exponent() > 1) {
      return new PascalCells(triangle.plainMask()).boxCounts(background, progress);
    }
    List<BoxCount> counts = new ArrayList<>();
    for (int level = 0; level <= BoxDimension.LAST_LEVEL; level++) {
      BigInteger side = BigInteger.valueOf(triangle.prime()).pow(level);
      BigInteger lit = BigInteger.valueOf(kept()).pow(level);
      if (triangle.exponent() == 0) {
        if (side.longValue() > MAX_COUNTED_ROWS) break;
        byte[] mask = Rows.draw(triangle.plainMask().withRows(side.longValue()), progress).bytes(0);
        lit = BigInteger.valueOf(IntStream.range(0, mask.length).filter(i -> mask[i] != 0).count());
      }
      counts.add(new BoxCount(level, side, background ? side.pow(2).subtract(lit) : lit));
    }
    return counts;
  }

  @Override
  public TextSource text(String key, Progress progress) {
    return ExactRows.of(triangle.rows(), progress);
  }

  @Override
  public CellFigure cells() {
    if (triangle.hasCells()) return new PascalCells(triangle);
    throw new FractalException(
        triangle.layout() == Triangle.Layout.CENTERED
            ? "The centered layout does not split into cells. Use layout=left or transposed."
            : "Modulo "
                + triangle.modulus()
                + " this picture does not split into cells. That takes a prime modulus, or a prime"
                + " power with values=mask.");
  }
}
