package org.lambdafractals.core;

import java.util.Arrays;

/** How samples are stored: in a {@code byte[]}, a {@code short[]} or an {@code int[]} of RGB. */
public enum PixelType {
  BYTE(1, "8-bit"),
  SHORT(2, "16-bit"),
  RGB(4, "RGB");

  private final int bytes;
  private final String label;

  PixelType(int bytes, String label) {
    this.bytes = bytes;
    this.label = label;
  }

  public int bytes() {
    return bytes;
  }

  public Object allocate(int length) {
    if (this == BYTE) return new byte[length];
    return this == SHORT ? new short[length] : new int[length];
  }

  public static void fill(Object samples, int from, int to, int value) {
    if (samples instanceof byte[] array) Arrays.fill(array, from, to, (byte) value);
    else if (samples instanceof short[] array) Arrays.fill(array, from, to, (short) value);
    else Arrays.fill((int[]) samples, from, to, value);
  }

  public static void set(Object samples, int index, int value) {
    if (samples instanceof byte[] array) array[index] = (byte) value;
    else if (samples instanceof short[] array) array[index] = (short) value;
    else ((int[]) samples)[index] = value;
  }

  /** The unsigned sample, or {@code 0xRRGGBB}. */
  public static int get(Object samples, int index) {
    if (samples instanceof byte[] array) return array[index] & 0xFF;
    if (samples instanceof short[] array) return array[index] & 0xFFFF;
    return ((int[]) samples)[index] & 0xFFFFFF;
  }

  @Override
  public String toString() {
    return label;
  }
}
