package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.pascal.PascalGenerator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws Pascal's triangle modulo a number. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Pascal Fractal",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class PascalFractal extends GeneratorCommand {
  @Parameter(
      label = "Preset",
      description = "An example, which fills in the fields.",
      style = Key.LIST,
      required = false,
      persist = false)
  private @Nullable String preset;

  @Parameter(
      label = "Rows",
      description = "How many rows; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String rows;

  @Parameter(
      label = "Modulus",
      description = "From 2 to 65536; 2 if empty.",
      required = false,
      persist = false)
  private @Nullable String modulus;

  @Parameter(
      label = "Layout",
      description = "Where the entries go.",
      choices = {"left", "centered", "transposed"},
      required = false,
      persist = false)
  private @Nullable String layout;

  @Parameter(
      label = "Values",
      description = "White where the residue is not 0, or the residue itself.",
      choices = {"mask", "residue"},
      required = false,
      persist = false)
  private @Nullable String values;

  @Parameter(
      label = "Text file",
      description = "Also write the exact coefficients to this file.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String textfile;

  /** Called by SciJava. */
  public PascalFractal() {
    super(new PascalGenerator());
  }
}
