package org.lambdafractals.commands;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Image;
import java.awt.Rectangle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.ActiveImage;
import org.lambdafractals.host.Calibrations;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.ImageFile;
import org.lambdafractals.host.Images;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.model.Zoom;
import org.lambdafractals.services.Catalog;
import org.lambdafractals.subdivision.Viewport;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Draws a window of the active fractal anew, at any depth. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Zoom Fractal",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ZoomFractal extends ImageCommand {
  @Parameter(
      label = "Left",
      description = "As a fraction of the whole fractal's side: a decimal or a/b, of any length.",
      style = Key.CODE,
      required = false,
      persist = false)
  private @Nullable String x;

  @Parameter(
      label = "Top",
      description = "As a fraction of the whole fractal's side.",
      style = Key.CODE,
      required = false,
      persist = false)
  private @Nullable String y;

  @Parameter(
      label = "Span",
      description = "The window's side, as a fraction of the whole fractal's.",
      style = Key.CODE,
      required = false,
      persist = false)
  private @Nullable String span;

  @Parameter(
      label = "Size",
      description = "The side of the image in pixels; 1024 if empty.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Frames",
      description = "More than 1 gives a movie from the whole fractal to the window.",
      required = false,
      persist = false)
  private @Nullable String frames;

  private static final int MAX_FRAMES = 100_000;

  @Override
  protected void execute(Options options, Job job) {
    ActiveImage active = job.activeImage();
    Zoom zoom = zoom(active, options);
    int count = frames(options);
    Optional<ImageFile> file = ImageFile.of(options, count > 1);
    Recipe recipe =
        active.recipe().zoomed(count > 1 ? zoom.options().with("frames", count) : zoom.options());
    String title = options.text("title", recipe.generator() + " zoom");
    ImagePlus image;
    if (count == 1) {
      image = draw(zoom, title, job);
      Calibrations.set(image, zoom.viewport());
    } else {
      image = output(zoom.movie(count, job), zoom.indexed(), title);
      image.setDimensions(1, 1, count);
    }
    Images.setLabels(image, i -> Calibrations.label(zoom.frame(i, count)));
    Images.setRecipe(image, recipe);
    deliver(image, file, job);
  }

  private static int frames(Options options) {
    return options.integer("frames", 1, 1, MAX_FRAMES);
  }

  private static Zoom zoom(ActiveImage active, Options options) {
    boolean complete = options.has("x") && options.has("y") && options.has("span");
    return Zoom.of(
        Catalog.whole(active.recipe()), complete ? options : options.over(selection(active)));
  }

  /** The window that is selected, or else all that the image shows. */
  private static Options selection(ActiveImage active) {
    Recipe recipe = active.recipe();
    Figure figure = Catalog.figure(recipe);
    Viewport view = figure.cells().viewport();
    ImagePlus image = active.image();
    Roi selected = image.getRoi();
    if (selected == null)
      return Zoom.around(view, 0, 0, (int) view.x().count(), (int) view.y().count());
    if (!active.hasSizeOf(figure.extent())) {
      throw new FractalException(
          "The image was cropped or resized, so its selection is no place in the fractal.");
    }
    int count = frames(recipe.zoom());
    if (figure instanceof Zoom movie && count > 1) {
      if (image.getStackSize() != count) {
        throw new FractalException(
            "The movie has lost or gained frames, so its selection is no place in the fractal.");
      }
      view = movie.frame(image.getCurrentSlice() - 1, count);
    }
    Rectangle box = selected.getBounds();
    return Zoom.around(view, box.x, box.y, box.width, box.height);
  }

  @Override
  protected Assistant assistant() {
    return new Assistant() {
      @Override
      public Options initial(Options last) {
        Options values =
            selection(ActiveImage.current()).over(last).over(Options.parse("size=1024 frames=1"));
        // Some fractals refuse any zoom, which is better said before the dialog.
        zoom(ActiveImage.current(), values.without("size"));
        return values;
      }

      @Override
      public String summary(Options values, Progress progress) {
        Extent extent = zoom(ActiveImage.current(), values).extent().withDepth(frames(values));
        ImageFile.of(values, extent.depth() > 1);
        extent.requireFit(() -> "Choose a smaller size, or fewer frames.");
        return extent.withBytes();
      }

      @Override
      public boolean hasPreview() {
        return true;
      }

      @Override
      public Image preview(Options values, int side, Progress progress) {
        return Images.preview(zoom(ActiveImage.current(), values), side, progress);
      }
    };
  }
}
