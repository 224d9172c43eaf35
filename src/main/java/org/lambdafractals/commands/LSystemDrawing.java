package org.lambdafractals.commands;

import org.jspecify.annotations.Nullable;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.lsystem.LSystemGenerator;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws an L-system with a turtle. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "L-System",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class LSystemDrawing extends GeneratorCommand {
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

  @Parameter(
      label = "Angle",
      description = "Of a turn, in degrees.",
      required = false,
      persist = false)
  private @Nullable String angle;

  @Parameter(
      label = "Right angle",
      description = "Of a right turn, if it differs.",
      required = false,
      persist = false)
  private @Nullable String rightangle;

  @Parameter(
      label = "Draw",
      description = "The symbols that draw a line; FG if empty.",
      required = false,
      persist = false)
  private @Nullable String draw;

  @Parameter(
      label = "Line width",
      description = "In pixels; 1 if empty.",
      required = false,
      persist = false)
  private @Nullable String linewidth;

  @Parameter(
      label = "Width",
      description = "In pixels; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String width;

  @Parameter(
      label = "Height",
      description = "In pixels; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String height;

  @Parameter(
      label = "Depth",
      description = "More than 1 gives a stack.",
      required = false,
      persist = false)
  private @Nullable String depth;

  @Parameter(
      label = "SVG file",
      description = "Also write the lines to this file.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String svgfile;

  /** Called by SciJava. */
  public LSystemDrawing() {
    super(new LSystemGenerator());
  }
}
