package org.lambdafractals.pascal;

import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;

/** Pascal's triangle modulo a number. */
public final class PascalGenerator implements Generator {
  @Override
  public String name() {
    return "Pascal Fractal";
  }

  @Override
  public List<String> keys() {
    return List.of("preset", "rows", "modulus", "layout", "values");
  }

  @Override
  public List<String> definitionKeys() {
    return List.of();
  }

  @Override
  public String sizeKey() {
    return "rows";
  }

  @Override
  public Figure define(Options options, Supplier<Raster> activeImage) {
    return new PascalFigure(
        new Triangle(
            options.whole("rows", 1024, 1, Extent.MAX_SIDE / 2),
            options.integer("modulus", 2, 2, 65536),
            options.choice("layout", Triangle.Layout.class),
            options.choice("values", Triangle.Values.class)));
  }
}
