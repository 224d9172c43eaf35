package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.lambda.LambdaGenerator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws a term of the lambda calculus. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Lambda Screen",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class LambdaScreen extends GeneratorCommand {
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
      label = "Size",
      description = "The side of the image in pixels; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Unresolved",
      description = "The colour of a pixel that is neither white nor black.",
      choices = {"grey", "white", "black"},
      required = false,
      persist = false)
  private @Nullable String unresolved;

  @Parameter(
      label = "Steps",
      description = "The most reductions to spend on one cell.",
      required = false,
      persist = false)
  private @Nullable String steps;

  @Parameter(
      label = "Screen",
      description =
          "What the program is applied to: four white pixels, or the active binary image.",
      choices = {"default", "image"},
      required = false,
      persist = false)
  private @Nullable String screen;

  /** Called by SciJava. */
  public LambdaScreen() {
    super(new LambdaGenerator());
  }
}
