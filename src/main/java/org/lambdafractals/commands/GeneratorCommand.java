package org.lambdafractals.commands;

import ij.ImagePlus;
import java.awt.Image;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lambdafractals.Progress;
import org.lambdafractals.core.AtomicFiles;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.TextSource;
import org.lambdafractals.dialog.Assistant;
import org.lambdafractals.host.ActiveImage;
import org.lambdafractals.host.ImageFile;
import org.lambdafractals.host.Images;
import org.lambdafractals.host.Job;
import org.lambdafractals.model.Definitions;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Generator;
import org.lambdafractals.model.Recipe;

/** Draws a generator's figure. A subclass only declares the keys. */
abstract class GeneratorCommand extends ImageCommand {
  private static final List<String> TEXT_KEYS = List.of("textfile", "svgfile");

  private final Generator generator;

  GeneratorCommand(Generator generator) {
    this.generator = generator;
  }

  @Override
  protected final void execute(Options options, Job job) {
    Figure figure = define(options, job::activeImage);
    // All that can be refused is refused before anything is drawn or written.
    Optional<ImageFile> file = ImageFile.of(options, figure.extent().depth() > 1);
    Map<Path, TextSource> texts = new LinkedHashMap<>();
    for (String key : TEXT_KEYS) {
      options.path(key).ifPresent(path -> texts.put(path, figure.text(key, job)));
    }
    String title = options.text("title", name());
    ImagePlus image =
        options.flag("virtual") ? lazyOutput(figure.cells(), title) : draw(figure, title, job);
    Images.setRecipe(image, Recipe.of(generator, figure));
    deliver(image, file, job);
    texts.forEach(AtomicFiles::writeText);
  }

  private Figure define(Options options, Supplier<ActiveImage> active) {
    return Definitions.define(generator, options.only(generator.keys()), () -> active.get().mask());
  }

  @Override
  protected final Assistant assistant() {
    return new DefinitionAssistant(generator, keys()) {
      @Override
      public String summary(Options values, Progress progress) {
        Figure figure = define(values, ActiveImage::current);
        Extent extent = figure.extent();
        ImageFile.of(values, extent.depth() > 1);
        if (values.flag("virtual")) return extent + ", drawn slice by slice";
        extent.requireFit(figure::sizeAdvice);
        return (extent.withBytes() + "\n" + figure.remark()).strip();
      }

      @Override
      public boolean hasPreview() {
        return true;
      }

      @Override
      public Image preview(Options values, int side, Progress progress) {
        return Images.preview(define(values, ActiveImage::current), side, progress);
      }
    };
  }
}
