package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.LambdaService;
import org.lambdafractals.LambdaTerm;
import org.lambdafractals.NormalForm;
import org.lambdafractals.Notation;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.lambdafractals.lambda.LambdaGenerator;
import org.lambdafractals.model.Definitions;
import org.lambdafractals.model.Generator;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Reduces a term, and gives it with its size in bits. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Reduce Lambda Term",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ReduceLambdaTerm extends TextCommand {
  @Parameter(
      label = "Preset",
      description = "An example, which fills in the fields.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String preset;

  @Parameter(
      label = "Term",
      description =
          "Definitions, one a line, and a last term: with names, de Bruijn indices, bits or as a share link.",
      style = Key.TEXT,
      required = false,
      persist = false)
  private @Nullable String term;

  @Parameter(
      label = "File",
      description = "A file that holds the program.",
      style = Key.OPEN,
      required = false,
      persist = false)
  private @Nullable String file;

  @Parameter(
      label = "Form",
      description = "How far to reduce.",
      choices = {"normal", "weak-head", "screen"},
      required = false,
      persist = false)
  private @Nullable String form;

  @Parameter(
      label = "Notation",
      description = "How the term is written.",
      choices = {"named", "de-bruijn", "binary", "share-link"},
      required = false,
      persist = false)
  private @Nullable String notation;

  @Parameter(
      label = "Steps",
      description = "The most reductions to spend.",
      required = false,
      persist = false)
  private @Nullable String steps;

  @Parameter(type = ItemIO.OUTPUT, label = "Size in bits")
  private @Nullable Long bits;

  private final Generator generator = new LambdaGenerator();

  private record Reduced(String text, long bits) {}

  @Override
  protected void execute(Options options, Job job) {
    Reduced reduced = reduce(options, job);
    bits = reduced.bits();
    deliver(reduced.text() + "\n", bits + " bits", options, job);
  }

  private Reduced reduce(Options options, Progress progress) {
    LambdaService lambda = service(LambdaService.class);
    NormalForm goal = options.choice("form", NormalForm.class);
    Notation output = options.choice("notation", Notation.class);
    long budget = options.whole("steps", LambdaService.DEFAULT_STEPS, 1, LambdaGenerator.MAX_STEPS);
    LambdaTerm given =
        Definitions.use(
            generator,
            options.only(generator.keys()),
            keys -> lambda.parse(keys.text("term", ""), progress));
    LambdaTerm reduced = lambda.reduce(given, goal, budget, progress);
    return new Reduced(lambda.print(reduced, output), lambda.bits(reduced));
  }

  @Override
  protected Assistant assistant() {
    return new DefinitionAssistant(generator, keys()) {
      @Override
      public String summary(Options values, Progress progress) {
        Reduced reduced = reduce(values, progress);
        return reduced.bits() + " bits: " + TextHead.summary(out -> out.write(reduced.text()));
      }
    };
  }
}
