package org.lambdafractals.lambda;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.LambdaService;
import org.lambdafractals.Notation;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;

/** Draws the screen that a program of the lambda calculus gives. */
public final class LambdaGenerator implements Generator {
  /** The largest value of the key {@code steps}. */
  public static final long MAX_STEPS = 1_000_000_000_000_000L;

  private static final int DEFAULT_SIZE = 1024;

  /** What the program is applied to. */
  private enum Input {
    DEFAULT,
    IMAGE
  }

  @Override
  public String name() {
    return "Lambda Screen";
  }

  @Override
  public List<String> keys() {
    return List.of("term", "file", "preset", "size", "unresolved", "steps", "screen");
  }

  @Override
  public List<String> definitionKeys() {
    return List.of("term");
  }

  @Override
  public boolean definedByImage(Options options) {
    return options.choice("screen", Input.class) == Input.IMAGE;
  }

  @Override
  public Figure define(Options options, Supplier<Raster> activeImage) {
    long size = options.whole("size", DEFAULT_SIZE, 1, Extent.MAX_SIDE);
    Unresolved unresolved = options.choice("unresolved", Unresolved.class);
    long steps = options.whole("steps", LambdaService.DEFAULT_STEPS, 1, MAX_STEPS);
    String text = options.text("term", "λs.s");
    Terms terms = new Terms();
    Program program = Program.parse(text, terms);
    Term function = program.term();
    if (definedByImage(options)) {
      Term picture = Picture.quadtree(activeImage.get(), terms, Progress.NONE);
      // The picture becomes part of the program, so that the recipe needs no image.
      function = terms.abs(terms.app(function, picture));
      text = Printer.printShared(function, Notation.NAMED);
    }
    Options settled =
        Options.NONE
            .with("term", text)
            .with("size", size)
            .with("unresolved", Options.spelling(unresolved))
            .with("steps", steps)
            .with("screen", Options.spelling(Input.DEFAULT));
    Term applied = terms.app(function, terms.screen(Collections.nCopies(4, terms.white())));
    return new LambdaFigure(settled, program, applied, size, unresolved, steps);
  }
}
