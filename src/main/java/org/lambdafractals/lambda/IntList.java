package org.lambdafractals.lambda;

import java.util.Arrays;

/** A growing list, or stack, of unboxed ints. */
final class IntList {
  private int[] values = new int[8];
  private int size;

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) values = Arrays.copyOf(values, size + size / 2);
    values[size++] = value;
  }

  int last() {
    return values[size - 1];
  }

  int pop() {
    return values[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
