package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.Notation;
import org.lambdafractals.core.Options;
import org.lambdafractals.host.ActiveImage;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.lambdafractals.lambda.TermExport;
import org.lambdafractals.services.Catalog;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Writes the active fractal, or any binary image, as a program for Lambda Screen. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Fractal to Lambda Term",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class FractalToLambdaTerm extends TextCommand {
  @Parameter(
      label = "Notation",
      description = "How the term is written.",
      choices = {"named", "de-bruijn", "binary", "share-link"},
      required = false,
      persist = false)
  private @Nullable String notation;

  @Override
  protected void execute(Options options, Job job) {
    Notation output = options.choice("notation", Notation.class);
    ActiveImage active = job.activeImage();
    String program =
        active
            .findRecipe()
            .map(Catalog::figure)
            .filter(figure -> !active.differsFrom(figure, job))
            .map(figure -> TermExport.of(figure, output, job))
            .orElseGet(() -> TermExport.ofPicture(active.mask(), output, job));
    deliver(program, "a program for Lambda Screen", options, job);
  }
}
