package org.lambdafractals.lsystem;

import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;

/** L-systems in standard, Inkscape and Fractint notation, drawn by a turtle. */
public final class LSystemGenerator implements Generator {
  /** Where {@code iterations} is omitted, it is the most that stays within these three. */
  private static final int DEFAULT_ITERATIONS = 20;

  private static final int DEFAULT_LINES = 20_000;
  private static final int DEFAULT_WORK = 1_000_000;

  @Override
  public String name() {
    return "L-System";
  }

  @Override
  public List<String> keys() {
    return List.of(
        "axiom",
        "rules",
        "file",
        "name",
        "preset",
        "syntax",
        "iterations",
        "angle",
        "rightangle",
        "draw",
        "ignore",
        "seed",
        "width",
        "height",
        "depth",
        "linewidth");
  }

  @Override
  public List<String> definitionKeys() {
    return List.of("rules", "axiom");
  }

  @Override
  public Figure define(Options options, Supplier<Raster> activeImage) {
    Definition definition = Definition.of(options);
    int iterations = Definition.iterations(definition.options());
    return new LSystemFigure(
        definition,
        iterations < 0 ? fitting(definition) : iterations,
        Style.of(definition.options()));
  }

  private static int fitting(Definition definition) {
    Forecast forecast =
        definition.derivation().forecast(DEFAULT_ITERATIONS, Forecast.QUICK, Progress.NONE);
    int last =
        forecast.largest(
            forecast.sizes().size() - 1,
            size -> size.lines() <= DEFAULT_LINES && size.work() <= DEFAULT_WORK);
    // Some systems draw only in every other generation.
    for (int generation = last; generation >= 0; generation--) {
      if (forecast.nearest(generation).lines() > 0) return generation;
    }
    return Math.max(0, last);
  }

  @Override
  public List<String> entries(String text) {
    return FractintFile.recognises(text) ? new FractintFile(text).names() : List.of();
  }
}
