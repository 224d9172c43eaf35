package org.lambdafractals.model;

import java.util.List;
import java.util.function.Supplier;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Raster;

/** One kind of fractal. Stateless. */
public interface Generator {
  /** The name of its command, such as "Regex Fractal". */
  String name();

  /** The keys that define a picture, {@code preset} and {@code file} among them. */
  List<String> keys();

  /**
   * The keys that hold a definition. The first takes the text of {@code file}. Where none is given,
   * nor {@code file} or {@code preset}, the first preset applies.
   */
  List<String> definitionKeys();

  /**
   * Checks the options and reads the definition, quickly: nothing is drawn yet.
   *
   * @param options with {@code preset} and {@code file} already resolved into the other keys
   * @param activeImage gives the host's current image as a mask of 0 and 255, or throws
   */
  Figure define(Options options, Supplier<Raster> activeImage);

  /** The key that an export changes to make the picture larger. */
  default String sizeKey() {
    return "size";
  }

  /** Whether these options take their definition from the active image, and so need no preset. */
  default boolean definedByImage(Options options) {
    return false;
  }

  /** The names that the key {@code name} can pick from a text that holds several definitions. */
  default List<String> entries(String text) {
    return List.of();
  }
}
