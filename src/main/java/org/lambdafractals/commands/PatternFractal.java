package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.pattern.PatternGenerator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Puts a pattern of characters into itself. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Pattern Fractal",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class PatternFractal extends GeneratorCommand {
  @Parameter(
      label = "Preset",
      description = "An example, which fills in the fields.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String preset;

  @Parameter(
      label = "Pattern",
      description =
          "Rows of characters; a space is blank. Lines of --- separate the layers of a 3D pattern.",
      style = Key.TEXT,
      required = false,
      persist = false)
  private @Nullable String pattern;

  @Parameter(
      label = "File",
      description = "A file that holds the pattern.",
      style = Key.OPEN,
      required = false,
      persist = false)
  private @Nullable String file;

  @Parameter(
      label = "Source",
      description = "Take the pattern from the text, or from the active binary image.",
      choices = {"text", "image"},
      required = false,
      persist = false)
  private @Nullable String source;

  @Parameter(
      label = "Iterations",
      description = "1 is the pattern itself.",
      required = false,
      persist = false)
  private @Nullable String iterations;

  @Parameter(
      label = "Scale",
      description = "Pixels a character; 1 if empty.",
      required = false,
      persist = false)
  private @Nullable String scale;

  @Parameter(
      label = "Blank",
      description = "The character that is blank, if not a space.",
      required = false,
      persist = false)
  private @Nullable String blank;

  @Parameter(
      label = "Virtual stack",
      description = "Draw each slice only when it is looked at.",
      choices = {"false", "true"},
      required = false,
      persist = false)
  private @Nullable String virtual;

  @Parameter(
      label = "Text file",
      description = "Also write the fractal as text to this file.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String textfile;

  /** Called by SciJava. */
  public PatternFractal() {
    super(new PatternGenerator());
  }
}
