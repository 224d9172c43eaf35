package org.lambdafractals.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.lambdafractals.BoxCount;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Fraction;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.PixelType;
import org.lambdafractals.core.Raster;
import org.lambdafractals.subdivision.Cell;
import org.lambdafractals.subdivision.CellGraph;
import org.lambdafractals.subdivision.Viewport;

/**
 * A square window of another figure, at any depth.
 *
 * @param whole the figure that is zoomed into, whose dimension this one reports
 * @param endless its cells
 */
public record Zoom(Figure whole, CellFigure endless, Viewport viewport) implements CellFigure {
  private static final int DIGITS_OF_A_FRAME = 6;

  /** Reads the keys {@code x}, {@code y}, {@code span} and {@code size}. */
  public static Zoom of(Figure whole, Options options) {
    CellFigure endless = whole.cells().endless();
    Fraction span = options.fraction("span", Fraction.ONE);
    if (span.compareTo(Fraction.ZERO) <= 0 || span.compareTo(Fraction.ONE) > 0) {
      throw options.bad("span", "above 0 and at most 1");
    }
    long size = options.whole("size", 1024, 1, Extent.MAX_SIDE);
    return new Zoom(
        whole,
        endless,
        Viewport.window(corner(options, "x", span), corner(options, "y", span), span, size));
  }

  private static Fraction corner(Options options, String key, Fraction span) {
    Fraction corner = options.fraction(key, Fraction.ZERO);
    if (corner.compareTo(Fraction.ZERO) < 0 || corner.plus(span).compareTo(Fraction.ONE) > 0) {
      throw options.bad(key, "from 0 to 1 - span, so that the window lies inside the fractal");
    }
    return corner;
  }

  /** The keys for the smallest square window that holds a rectangle of a viewport's pixels. */
  public static Options around(Viewport view, int left, int top, int width, int height) {
    int side = Math.max(1, Math.max(width, height));
    Fraction span = view.x().step().times(side);
    if (span.compareTo(Fraction.ONE) > 0) span = Fraction.ONE;
    return Options.NONE
        .with("x", inside(view.x().crop(left - (side - width) / 2, side).start(), span))
        .with("y", inside(view.y().crop(top - (side - height) / 2, side).start(), span))
        .with("span", span);
  }

  private static Fraction inside(Fraction corner, Fraction span) {
    Fraction last = Fraction.ONE.minus(span);
    return corner.compareTo(last) > 0
        ? last
        : corner.compareTo(Fraction.ZERO) < 0 ? Fraction.ZERO : corner;
  }

  /**
   * One frame of a movie that goes from the whole fractal to this window at an even pace. The last
   * frame is this window exactly.
   */
  public Viewport frame(int index, int frames) {
    Fraction span = viewport.x().span();
    if (index == frames - 1 || span.equals(Fraction.ONE)) return viewport;
    BigDecimal decimal = span.toDecimal();
    double log = Math.log10(decimal.unscaledValue().doubleValue()) - decimal.scale();
    double partial = log * index / (frames - 1);
    int power = (int) Math.floor(partial);
    Fraction wider =
        Fraction.of(
            new BigDecimal(Math.pow(10, partial - power), new MathContext(DIGITS_OF_A_FRAME))
                .scaleByPowerOfTen(power));
    if (wider.compareTo(span) < 0) return viewport;
    // One point of the picture stands still.
    Fraction way = Fraction.ONE.minus(wider).over(Fraction.ONE.minus(span));
    return Viewport.window(
        viewport.x().start().times(way),
        viewport.y().start().times(way),
        wider,
        viewport.x().count());
  }

  public Raster movie(int frames, Progress progress) {
    return Stacks.of(
        extent(),
        frames,
        "Choose a smaller size, or fewer frames.",
        progress,
        (index, part) -> render(frame(index, frames), part));
  }

  @Override
  public Options options() {
    return Options.NONE
        .with("x", viewport.x().start())
        .with("y", viewport.y().start())
        .with("span", viewport.x().span())
        .with("size", viewport.x().count());
  }

  @Override
  public PixelType type() {
    return endless.type();
  }

  @Override
  public boolean indexed() {
    return whole.indexed();
  }

  @Override
  public Cell root(Viewport view, Progress progress) {
    return endless.root(view, progress);
  }

  @Override
  public Raster render(Viewport view, Progress progress) {
    return endless.render(view, progress);
  }

  @Override
  public CellGraph graph(Progress progress) {
    throw new FractalException("A window of a fractal has no cells of its own.");
  }

  @Override
  public ExactDimension dimension(boolean background, Progress progress) {
    ExactDimension all = whole.dimension(background, progress);
    return new ExactDimension(
        all.value(),
        all.kind(),
        all.closedForm(),
        "Of the whole fractal, not this window. " + all.derivation());
  }

  @Override
  public List<BoxCount> boxCounts(boolean background, Progress progress) {
    return whole.boxCounts(background, progress);
  }
}
