package org.lambdafractals.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Parallel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The floor under all drawing: what a fill of 16384 x 16384 is made of, and what cores gain. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Memory {
  private static final int PARTS = 64;
  private static final int PART = 16384 * 16384 / PARTS;

  @Benchmark
  public byte[] baseline() {
    byte[] pixels = allocate();
    for (int i = 0; i < PARTS; i++) fill(pixels, i);
    return pixels;
  }

  @Benchmark
  public byte[] allocate() {
    return new byte[PARTS * PART];
  }

  @Benchmark
  public byte[] fillOnAllCores() {
    byte[] pixels = allocate();
    Parallel.forEach(PARTS, Progress.NONE, i -> fill(pixels, (int) i));
    return pixels;
  }

  private static void fill(byte[] pixels, int part) {
    Arrays.fill(pixels, part * PART, (part + 1) * PART, (byte) 255);
  }
}
