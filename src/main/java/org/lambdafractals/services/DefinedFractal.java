package org.lambdafractals.services;

import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import org.lambdafractals.BoxCount;
import org.lambdafractals.ExactDimension;
import org.lambdafractals.Fractal;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Imgs;
import org.lambdafractals.core.Options;
import org.lambdafractals.export.LazyImage;
import org.lambdafractals.model.Figure;
import org.lambdafractals.model.Recipe;
import org.lambdafractals.model.Zoom;

/** A figure as the supported API shows it. */
record DefinedFractal(Recipe recipe, Figure figure, Progress logged) implements Fractal {
  @Override
  public long[] dimensions() {
    return figure.extent().dimensions();
  }

  @Override
  public Img<? extends NativeType<?>> render() {
    return render(logged);
  }

  @Override
  public Img<? extends NativeType<?>> render(Progress progress) {
    return Imgs.wrap(figure.render(progress));
  }

  @Override
  public RandomAccessibleInterval<? extends NativeType<?>> view() {
    return LazyImage.of(figure.cells(), logged);
  }

  @Override
  public Fractal zoom(String x, String y, String span, long size) {
    Figure whole = figure instanceof Zoom zoom ? zoom.whole() : figure;
    Zoom zoom = Zoom.of(whole, Options.of(Map.of("x", x, "y", y, "span", span, "size", size)));
    return new DefinedFractal(recipe.zoomed(zoom.options()), zoom, logged);
  }

  @Override
  public ExactDimension dimension(boolean background) {
    return figure.dimension(background, logged);
  }

  @Override
  public List<BoxCount> boxCounts(boolean background) {
    return figure.boxCounts(background, logged);
  }

  @Override
  public String macro() {
    return recipe.macro();
  }

  @Override
  public String toString() {
    return recipe.generator() + ", " + figure.extent();
  }
}
