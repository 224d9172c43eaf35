package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.regex.RegexGenerator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws the quadrant paths that a regular expression matches. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Regex Fractal",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class RegexFractal extends GeneratorCommand {
  @Parameter(
      label = "Preset",
      description = "An example, which fills in the fields.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String preset;

  @Parameter(
      label = "Regex",
      description =
          "Searched for in the path of each pixel: 2 is top left, 1 top right, 3 bottom left, 4 bottom right.",
      style = Key.CODE,
      required = false,
      persist = false)
  private @Nullable String regex;

  @Parameter(
      label = "Size",
      description = "The side of the image in pixels; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Mode",
      description = "Test the whole path, or take the first prefix that matches.",
      choices = {"full", "short"},
      required = false,
      persist = false)
  private @Nullable String mode;

  @Parameter(
      label = "Coloring",
      description = "White, by the lengths of groups 1 to 3, or by the commonest digit.",
      choices = {"white", "length", "digit"},
      required = false,
      persist = false)
  private @Nullable String coloring;

  /** Called by SciJava. */
  public RegexFractal() {
    super(new RegexGenerator());
  }
}
