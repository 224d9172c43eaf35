package org.lambdafractals.commands;

import ij.ImagePlus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.host.Calibrations;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.ImageFile;
import org.lambdafractals.host.Images;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.model.Stacks;
import org.lambdafractals.model.Zoom;
import org.lambdafractals.services.Catalog;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Draws the active fractal at each depth or generation. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Fractal Growth Stack",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class FractalGrowthStack extends ImageCommand {

  @Override
  protected void execute(Options options, Job job) {
    Recipe recipe = job.activeImage().recipe();
    Figure figure = Catalog.figure(recipe);
    Optional<ImageFile> file = ImageFile.of(options, true);
    Raster stages = Stacks.growth(figure, job);
    ImagePlus image =
        output(stages, figure.indexed(), options.text("title", recipe.generator() + " growth"));
    int depth = (int) figure.extent().depth();
    Images.setLabels(image, i -> "stage " + i / depth);
    if (depth > 1) {
      image.setDimensions(1, depth, stages.depth() / depth);
      image.setOpenAsHyperStack(true);
    }
    // Stage 0 is a blank, and would look like a failure.
    image.setSlice(stages.depth());
    if (figure instanceof Zoom zoom) Calibrations.set(image, zoom.viewport());
    Images.setRecipe(image, recipe.grown());
    deliver(image, file, job);
  }

  @Override
  protected @Nullable Assistant assistant() {
    return null;
  }
}
