package org.lambdafractals.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Exhibit;
import org.lambdafractals.dialog.GalleryWindow;
import org.lambdafractals.dialog.Montage;
import org.lambdafractals.host.Commands;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.ImageFile;
import org.lambdafractals.host.Images;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Definitions;
import org.lambdafractals.model.Generator;
import org.lambdafractals.model.Presets;
import org.lambdafractals.services.Catalog;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Shows every preset: to click on from the menu, and as a labelled montage from a macro. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Fractal Gallery",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class FractalGallery extends ImageCommand {
  @Parameter(
      label = "Size",
      description = "The side of a thumbnail in pixels; 128 if empty.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Columns",
      description = "Thumbnails a row; 12 if empty.",
      required = false,
      persist = false)
  private @Nullable String columns;

  @Override
  protected void execute(Options options, Job job) {
    List<Exhibit> exhibits = new ArrayList<>();
    for (Generator generator : Catalog.GENERATORS) {
      for (String preset : Presets.names(generator)) exhibits.add(exhibit(generator, preset));
    }
    if (job.isInteractive()) {
      present(() -> GalleryWindow.open(exhibits));
      return;
    }
    Optional<ImageFile> file = ImageFile.of(options, false);
    Montage montage =
        new Montage(
            exhibits,
            options.integer("size", 128, 64, 1024),
            options.integer("columns", 12, 1, 100));
    deliver(output(montage.draw(job), false, options.text("title", name())), file, job);
  }

  @Override
  protected boolean isRecorded() {
    return false;
  }

  private Exhibit exhibit(Generator generator, String preset) {
    Options keys = Options.NONE.with("preset", preset);
    return new Exhibit(
        generator.name(),
        preset,
        (side, progress) -> Images.preview(Definitions.define(generator, keys), side, progress),
        () -> Commands.openDialog(getContext(), generator.name(), keys));
  }

  @Override
  protected @Nullable Assistant assistant() {
    return null;
  }
}
