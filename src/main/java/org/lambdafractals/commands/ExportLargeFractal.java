package org.lambdafractals.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.export.Part;
import org.lambdafractals.export.ZarrExport;
import org.lambdafractals.host.ActiveImage;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.services.Catalog;
import org.lambdafractals.services.Resizing;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Writes the active fractal at any size as OME-Zarr. */
@Plugin(
    type = Command.class,
    menuPath = FractalCommand.MENU + "Export Large Fractal",
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ExportLargeFractal extends FractalCommand {
  @Parameter(
      label = "Size",
      description = "The width in pixels. With no iterations either, the image's own.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Iterations",
      description = "Instead of a size: how often the whole is subdivided.",
      required = false,
      persist = false)
  private @Nullable String iterations;

  @Parameter(
      label = "Folder",
      description = "The store to write or resume, such as sponge.ome.zarr.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String path;

  @Parameter(
      label = "Part",
      description = "i/n writes share i of n; 1/1 if empty.",
      required = false,
      persist = false)
  private @Nullable String part;

  @Override
  protected void execute(Options options, Job job) {
    Path store =
        options
            .path("path")
            .orElseThrow(
                () ->
                    new FractalException(
                        "path is missing: name the folder to write, such as sponge.ome.zarr."));
    ZarrExport export = export(job.activeImage(), options, store);
    job.log(export.estimate(job).toString());
    int waiting = export.run(job);
    job.log(
        store
            + (waiting == 0
                ? " is complete."
                : " has this part, and waits for " + waiting + " more."));
  }

  private static ZarrExport export(ActiveImage active, Options options, Path store) {
    Part share = Part.parse(options.text("part", "1/1"));
    Recipe recipe = Resizing.of(active.recipe(), options);
    return new ZarrExport(Catalog.figure(recipe).cells(), recipe.properties(), store, share);
  }

  @Override
  protected Assistant assistant() {
    return new Assistant() {
      @Override
      public Options initial(Options last) {
        Catalog.figure(ActiveImage.current().recipe()).cells();
        return last.without("part");
      }

      @Override
      public Options edited(String key, Options values) {
        if (key.equals("size")) return values.without("iterations");
        return key.equals("iterations") ? values.without("size") : values;
      }

      @Override
      public String summary(Options values, Progress progress) {
        Path store = values.path("path").orElse(Path.of(""));
        String estimate =
            export(ActiveImage.current(), values, store).estimate(progress).toString();
        if (!values.has("path"))
          throw new FractalException("Name the folder to write. " + estimate);
        return estimate;
      }
    };
  }
}
