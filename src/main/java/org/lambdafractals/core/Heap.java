package org.lambdafractals.core;

/** Tells whether something will fit, before it is allocated. */
public final class Heap {
  /** Left for caches, the host and the collector. */
  private static final long RESERVE = 24 << 20;

  private Heap() {}

  /** The bytes that can still be allocated, not counting garbage. */
  public static long free() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return Math.max(0, runtime.maxMemory() - used - RESERVE);
  }

  public static boolean canHold(double bytes) {
    if (bytes <= Math.max(free(), 1 << 20)) return true;
    if (bytes > Runtime.getRuntime().maxMemory()) return false;
    // Garbage may be in the way.
    System.gc();
    return bytes <= free();
  }
}
