package org.lambdafractals.lsystem;

import java.util.Locale;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Muted;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.core.TextSource;
import org.lambdafractals.model.CellFigure;
import org.lambdafractals.model.Figure;

/** One generation of a system, fitted to an image. */
record LSystemFigure(Definition definition, int iterations, Style style) implements Figure {
  /** The share of the limits on work that a preview takes. */
  private static final double PREVIEW = 0.002;

  @Override
  public Options options() {
    return style.over(definition.options().with("iterations", iterations));
  }

  @Override
  public Extent extent() {
    return style.extent();
  }

  @Override
  public Raster render(Progress progress) {
    definition.warnings().forEach(progress::warn);
    return new Drawing(definition, style, 1, progress).draw(iterations);
  }

  @Override
  public Raster preview(int side, Progress progress) {
    definition.warnings().forEach(progress::warn);
    Drawing drawing = new Drawing(definition, style.within(side), PREVIEW, progress);
    return drawing.draw(Math.max(0, drawing.largest(iterations)));
  }

  @Override
  public ExactDimension dimension(boolean background, Progress progress) {
    if (background) {
      throw new FractalException(
          "An L-system has a similarity dimension only for its lines: use set=foreground.");
    }
    return Similarity.of(definition, progress);
  }

  @Override
  public int lastStage(Progress progress) {
    return iterations;
  }

  @Override
  public Raster stage(int stage, Progress progress) {
    if (stage == lastStage(progress)) return render(progress);
    // An early generation may well draw nothing, which deserves no warning.
    return new Drawing(definition, style, 1, new Muted(progress)).draw(stage);
  }

  @Override
  public boolean indexed() {
    return definition.dialect().isColoured();
  }

  @Override
  public String remark() {
    Derivation derivation = definition.derivation();
    Forecast forecast;
    try {
      forecast = derivation.forecast(iterations, Forecast.QUICK, Progress.NONE);
    } catch (FractalException e) {
      // A rule fails on the way, which drawing reports.
      return "";
    }
    if (!forecast.reaches(iterations)) return "";
    Forecast.Size size = forecast.nearest(iterations);
    String symbols = Limits.count(size.symbols());
    if (size.symbols() >= 1e15
        && size.symbols() < 1e24
        && forecast.exact()
        && derivation instanceof FreeDerivation free) {
      Meter unlimited = new Meter(Progress.NONE, 0, Double.POSITIVE_INFINITY);
      symbols = String.format(Locale.ROOT, "%,d", free.system(unlimited).step(iterations).length());
    }
    return (forecast.exact() ? "" : "about ")
        + symbols
        + " symbols, of which "
        + Limits.count(size.lines())
        + " draw";
  }

  @Override
  public TextSource text(String key, Progress progress) {
    return key.equals("svgfile")
        ? Svg.of(definition, iterations, style, progress)
        : Figure.super.text(key, progress);
  }

  @Override
  public CellFigure cells() {
    throw new FractalException(
        "An L-system is a path of lines, not a grid of cells, so it cannot be zoomed or exported by cells. Draw it larger, or write an svgfile.");
  }
}
