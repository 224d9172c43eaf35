package org.lambdafractals;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangles in which each entry combines the two above it, as Pascal's does by adding. */
public final class PascalTriangle {
  private PascalTriangle() {}

  /**
   * The endless, lazy sequence of rows. Row n has n + 1 entries.
   *
   * @param apex the one entry of row 0
   * @param outside what stands left and right of each row
   * @param combine gives an entry from its upper left and its upper right neighbour
   */
  public static <T> Stream<List<T>> rows(T apex, T outside, BinaryOperator<T> combine) {
    return Stream.iterate(
        List.of(apex),
        above ->
            IntStream.rangeClosed(0, above.size())
                .mapToObj(
                    k ->
                        combine.apply(
                            k == 0 ? outside : above.get(k - 1),
                            k == above.size() ? outside : above.get(k)))
                .toList());
  }
}
