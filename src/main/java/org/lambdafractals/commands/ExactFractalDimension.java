package org.lambdafractals.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.BoxCount;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.core.AtomicFiles;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.ActiveImage;
import org.lambdafractals.host.DimensionTables;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Figure;
import org.lambdafractals.services.Catalog;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Derives the dimension of the active fractal from its recipe. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Exact Fractal Dimension",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ExactFractalDimension extends FractalCommand {
  @Parameter(
      label = "Set",
      description = "All that is not black, or the black.",
      choices = {"foreground", "background"},
      required = false,
      persist = false)
  private @Nullable String set;

  @Parameter(
      label = "CSV file",
      description = "Also write the exact box counts to this file.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String textfile;

  @Parameter(type = ItemIO.OUTPUT, label = "Dimension")
  private @Nullable ExactDimension dimension;

  @Parameter(type = ItemIO.OUTPUT, label = "Box counts")
  private @Nullable List<BoxCount> counts;

  private enum Measured {
    FOREGROUND,
    BACKGROUND
  }

  @Override
  protected void execute(Options options, Job job) {
    Measured measured = options.choice("set", Measured.class);
    boolean background = measured == Measured.BACKGROUND;
    ActiveImage active = job.activeImage();
    Figure figure = Catalog.figure(active.recipe());
    dimension = figure.dimension(background, job);
    counts = figure.boxCounts(background, job);
    if (active.differsFrom(figure, job)) {
      job.warn("The image was changed after it was made. The dimension is that of its recipe.");
    }
    DimensionTables tables =
        new DimensionTables(
            active.image().getTitle(), Options.spelling(measured), dimension, counts);
    present(tables::show);
    options.path("textfile").ifPresent(file -> AtomicFiles.writeText(file, tables::writeCounts));
  }

  @Override
  protected Assistant assistant() {
    return new Assistant() {
      @Override
      public Options initial(Options last) {
        ActiveImage.current().recipe();
        return last;
      }
    };
  }
}
