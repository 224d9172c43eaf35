package org.lambdafractals.host;

import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Extent;
import org.lambdafractals.core.Muted;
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

  /**
   * Whether the pixels are no longer the figure's, which a recipe cannot know. Of a movie, a growth
   * stack and an image too large to draw twice, only the size is compared.
   */
  public boolean differsFrom(Figure figure, Progress progress) {
    Extent extent = figure.extent();
    if (!hasSizeOf(extent)) return true;
    if (recipe().growth() || recipe().zoom().has("frames")) return false;
    if (image.getStackSize() != extent.depth()) return true;
    if (image.getStack().isVirtual() || !extent.fits()) return false;
    List<Object> drawn = figure.render(new Muted(progress)).planes();
    for (int z = 0; z < drawn.size(); z++) {
      Object own = image.getStack().getPixels(z + 1);
      boolean equal =
          own instanceof int[] colours && drawn.get(z) instanceof int[] others
              ? IntStream.range(0, colours.length).allMatch(i -> (colours[i] ^ others[i]) << 8 == 0)
              : Objects.deepEquals(own, drawn.get(z));
      if (!equal) return true;
    }
    return false;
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
