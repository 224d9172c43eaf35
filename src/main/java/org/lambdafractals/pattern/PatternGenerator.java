package org.lambdafractals.pattern;

import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;
import org.lambdafractals.subdivision.Grid;

/** Fractals from a pattern of characters. */
public final class PatternGenerator implements Generator {
  /** Without {@code iterations}, the most that keep each side within this, or that for a stack. */
  private static final int USUAL_SIDE = 1024;

  private static final int USUAL_STACK_SIDE = 256;

  private static final int MAX_ITERATIONS = 1000;

  private enum Source {
    TEXT,
    IMAGE
  }

  @Override
  public String name() {
    return "Pattern Fractal";
  }

  @Override
  public List<String> keys() {
    return List.of("preset", "pattern", "file", "source", "iterations", "scale", "blank");
  }

  @Override
  public List<String> definitionKeys() {
    return List.of("pattern");
  }

  @Override
  public boolean definedByImage(Options options) {
    return options.choice("source", Source.class) == Source.IMAGE;
  }

  @Override
  public String sizeKey() {
    return "iterations";
  }

  @Override
  public Figure define(Options given, Supplier<Raster> activeImage) {
    Options options =
        definedByImage(given)
            ? given.with("pattern", Stencil.textOf(activeImage.get())).with("blank", ".")
            : given;
    String blank = options.text("blank", "");
    if (blank.codePointCount(0, blank.length()) > 1) throw options.bad("blank", "one character");
    Stencil stencil = Stencil.parse(options.text("pattern", ""), blank.codePoints().findFirst());
    int scale = options.integer("scale", 1, 1, 1 << 16);
    int iterations =
        options.integer("iterations", usualIterations(stencil.size(), scale), 1, MAX_ITERATIONS);
    Options spelt = options.without("source").with("iterations", iterations).with("scale", scale);
    return new PatternFigure(spelt, stencil, iterations, scale).checked();
  }

  private static int usualIterations(Grid size, int scale) {
    int longest = Math.max(2, Math.max(size.layers(), Math.max(size.columns(), size.rows())));
    int side = size.layers() > 1 ? USUAL_STACK_SIDE : USUAL_SIDE;
    int iterations = 1;
    while (scale * Math.pow(longest, iterations + 1.0) <= side) iterations++;
    return iterations;
  }
}
