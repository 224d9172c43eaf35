package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.TextSource;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.lambdafractals.lsystem.LSystemGenerator;
import org.lambdafractals.lsystem.Words;
import org.lambdafractals.model.Definitions;
import org.lambdafractals.model.Generator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Lists the generations of an L-system. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "L-System Words",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class LSystemWords extends TextCommand {
  @Parameter(
      label = "Preset",
      description = "An example, which fills in the fields.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String preset;

  @Parameter(
      label = "Axiom",
      description = "The word to start from.",
      style = Key.CODE,
      required = false,
      persist = false)
  private @Nullable String axiom;

  @Parameter(
      label = "Rules",
      description = "One a line, such as F -> F+F--F+F; or entries in Fractint notation.",
      style = Key.TEXT,
      required = false,
      persist = false)
  private @Nullable String rules;

  @Parameter(
      label = "File",
      description = "A file that holds rules, or Fractint entries.",
      style = Key.OPEN,
      required = false,
      persist = false)
  private @Nullable String file;

  @Parameter(
      label = "Entry",
      description = "Which entry of a Fractint file; the first if empty.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String name;

  @Parameter(
      label = "Iterations",
      description = "How often the rules are applied; 0 is the axiom.",
      required = false,
      persist = false)
  private @Nullable String iterations;

  @Parameter(
      label = "Syntax",
      description = "That of The Algorithmic Beauty of Plants, or of Inkscape's extension.",
      choices = {"standard", "inkscape"},
      required = false,
      persist = false)
  private @Nullable String syntax;

  @Parameter(
      label = "Ignore",
      description = "The symbols that contexts skip.",
      required = false,
      persist = false)
  private @Nullable String ignore;

  @Parameter(
      label = "Seed",
      description = "Decides between stochastic rules.",
      required = false,
      persist = false)
  private @Nullable String seed;

  private final Generator generator = new LSystemGenerator();

  @Override
  protected void execute(Options options, Job job) {
    deliver(words(options, job), "generations from 0 on", options, job);
  }

  private TextSource words(Options options, Progress progress) {
    return Definitions.use(
        generator, options.without("textfile"), keys -> Words.of(keys, progress));
  }

  @Override
  protected Assistant assistant() {
    return new DefinitionAssistant(generator, keys()) {
      @Override
      public String summary(Options values, Progress progress) {
        return TextHead.summary(words(values, progress));
      }
    };
  }
}
