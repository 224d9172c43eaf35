package org.lambdafractals.host;

import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.PixelType;
import org.lambdafractals.core.Raster;
import org.lambdafractals.core.Text;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Recipe;

/** The current image, as our commands read it. */
public record ActiveImage(ImagePlus image) {
  /** Refuses null, which is how ImageJ says that no image is open. */
  static ActiveImage of(@Nullable ImagePlus image) {
    if (image == null) throw new FractalException("This needs an image, and none is open.");
    return new ActiveImage(image);
  }

  /** The image in front, for a dialog. A command asks its {@link Job}. */
  public static ActiveImage current() {
    return of(WindowManager.getCurrentImage());
  }

  public Optional<Recipe> findRecipe() {
    Properties stored = image.getImageProperties();
    Map<String, String> properties = new HashMap<>();
    if (stored != null)
      stored.stringPropertyNames().forEach(key -> properties.put(key, stored.getProperty(key)));
    return Recipe.read(properties);
  }

  public Recipe recipe() {
    return findRecipe()
        .orElseThrow(
            () ->
                new FractalException(
                    "The image "
                        + Text.quote(image.getTitle())
                        + " has no recipe. Only images from Plugins > Fractals have one, and only TIFF keeps it."));
  }

  /** Whether the image is still as wide and high as it was made. */
  public boolean hasSizeOf(Extent extent) {
    return image.getWidth() == extent.width() && image.getHeight() == extent.height();
  }

  /** Whether the image still has the figure's pixels, which its recipe cannot know. */
  public boolean shows(Figure figure, Progress progress) {
    if (!hasSizeOf(figure.extent()) || image.getStackSize() != figure.extent().depth())
      return false;
    if (image.getStackSize() > 1) return true;
    Raster drawn = figure.render(progress);
    ImageProcessor pixels = image.getProcessor();
    int bits = image.getBitDepth() == 24 ? 0xFFFFFF : -1;
    Object samples = drawn.planes().get(0);
    return IntStream.range(0, pixels.getPixelCount())
        .allMatch(i -> (pixels.get(i) & bits) == PixelType.get(samples, i));
  }

  /** The image as 0 and 255. It must hold at most one value beside 0. */
  public Raster mask() {
    Extent extent =
        new Extent(image.getWidth(), image.getHeight(), image.getStackSize(), PixelType.BYTE);
    extent.requireFit(() -> "Use a smaller image.");
    Raster mask = Raster.blank(extent);
    int bits = image.getBitDepth() == 24 ? 0xFFFFFF : -1;
    int foreground = 0;
    for (int z = 0; z < mask.depth(); z++) {
      ImageProcessor slice = image.getStack().getProcessor(z + 1);
      byte[] samples = mask.bytes(z);
      for (int i = 0; i < samples.length; i++) {
        int value = slice.get(i) & bits;
        if (value == 0) continue;
        if (foreground != 0 && value != foreground) {
          throw new FractalException(
              "The image "
                  + Text.quote(image.getTitle())
                  + " is not binary: x="
                  + i % mask.width()
                  + ", y="
                  + i / mask.width()
                  + " has a second value beside 0. Use Process > Binary > Make Binary.");
        }
        foreground = value;
        samples[i] = -1;
      }
    }
    return mask;
  }
}
