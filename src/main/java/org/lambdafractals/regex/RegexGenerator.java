package org.lambdafractals.regex;

import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;

/** Makes fractals from regular expressions over quadrant paths. */
public final class RegexGenerator implements Generator {
  private static final long MAX_SIZE = 1L << 62;

  @Override
  public String name() {
    return "Regex Fractal";
  }

  @Override
  public List<String> keys() {
    return List.of("regex", "preset", "size", "mode", "coloring");
  }

  @Override
  public List<String> definitionKeys() {
    return List.of("regex");
  }

  @Override
  public Figure define(Options options, Supplier<Raster> activeImage) {
    return new RegexFigure(
        Regex.read(options.text("regex", "")),
        options.whole("size", 1024, 1, MAX_SIZE),
        options.choice("mode", Mode.class),
        options.choice("coloring", Coloring.class));
  }
}
