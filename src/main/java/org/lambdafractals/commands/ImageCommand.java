package org.lambdafractals.commands;

import ij.ImagePlus;
import java.util.Optional;
import net.imglib2.img.Img;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.core.Imgs;
import org.lambdafractals.core.Raster;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.export.LazyImage;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.ImageFile;
import org.lambdafractals.host.Images;
import org.lambdafractals.host.Job;
import org.lambdafractals.host.LiveView;
import org.lambdafractals.model.CellFigure;
import org.lambdafractals.model.Figure;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** A command that makes an image. */
abstract class ImageCommand extends FractalCommand {
  @Parameter(
      label = "Title",
      description = "The name of the image.",
      required = false,
      persist = false)
  private @Nullable String title;

  @Parameter(
      label = "Save as",
      description = "Also write the image to this .tif or .png file.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String save;

  /** The only output: with an ImagePlus beside it, Fiji would open two windows. */
  @Parameter(type = ItemIO.OUTPUT, label = "Image")
  private @Nullable Img<?> image;

  /** Draws the output, in a window that refines if it takes long. */
  final ImagePlus draw(Figure figure, String name, Job job) {
    LiveView.Result result = LiveView.render(figure, name, job);
    return result.replaceWith(output(result.raster(), figure.indexed(), name));
  }

  /** Makes these pixels the output, and gives ImageJ's image of them. */
  final ImagePlus output(Raster raster, boolean indexed, String name) {
    // Without SciJava no one can ask for it, and ImgLib2 need not be loaded.
    if (getContext() != null) image = Imgs.wrap(raster);
    return Images.of(name, raster, indexed);
  }

  /** Likewise for pixels that are drawn only when they are read. */
  final ImagePlus lazyOutput(CellFigure figure, String name) {
    ImagePlus virtual = Images.virtual(name, figure);
    image = Imgs.view(LazyImage.of(figure));
    return virtual;
  }

  /** Shows the image, even if it then cannot be saved. */
  final void deliver(ImagePlus result, Optional<ImageFile> file, Job job) {
    present(() -> job.show(result));
    file.ifPresent(target -> target.write(result, job));
  }
}
