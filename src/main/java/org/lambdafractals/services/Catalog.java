package org.lambdafractals.services;

import java.util.List;
import org.lambdafractals.FractalException;
import org.lambdafractals.core.Text;
import org.lambdafractals.lambda.LambdaGenerator;
import org.lambdafractals.lsystem.LSystemGenerator;
import org.lambdafractals.model.Definitions;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.model.Zoom;
import org.lambdafractals.pascal.PascalGenerator;
import org.lambdafractals.pattern.PatternGenerator;
import org.lambdafractals.regex.RegexGenerator;

/** All generators. A new one is added here and gets a command. */
public final class Catalog {
  public static final List<Generator> GENERATORS =
      List.of(
          new LambdaGenerator(),
          new RegexGenerator(),
          new PatternGenerator(),
          new PascalGenerator(),
          new LSystemGenerator());

  private Catalog() {}

  public static List<String> names() {
    return GENERATORS.stream().map(Generator::name).toList();
  }

  public static Generator generator(String name) {
    for (Generator generator : GENERATORS) {
      if (generator.name().equals(name)) return generator;
    }
    throw new FractalException(
        "There is no generator "
            + Text.quote(name)
            + ". There are: "
            + String.join(", ", names())
            + ".");
  }

  /** The fractal of a recipe, without its zoom. */
  public static Figure whole(Recipe recipe) {
    // A recipe may come from anyone's TIFF, and ours never name a file.
    if (recipe.options().has("file"))
      throw new FractalException("The image's recipe names a file.");
    return Definitions.define(generator(recipe.generator()), recipe.options());
  }

  /** The fractal of a recipe, through its zoom window if it has one. */
  public static Figure figure(Recipe recipe) {
    return recipe.isZoomed() ? Zoom.of(whole(recipe), recipe.zoom()) : whole(recipe);
  }
}
