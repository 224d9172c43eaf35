package org.lambdafractals.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole processes: the standalone jar up to its first saved image, beside ImageJ doing nothing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 15)
public class Startup {
  private static final String JAR = "target/lambda-fractals-standalone.jar";
  private static final String FOLDER = "target/bench/";

  @Setup
  public void writeMacro() throws IOException {
    if (!Files.exists(Path.of(JAR))) throw new IOException("Run mvn -DskipTests package first.");
    Files.writeString(Path.of(FOLDER, "empty.ijm"), "");
  }

  /** Unpatched ImageJ with no window, which then does not even build its table of commands. */
  @Benchmark
  public void baseline() throws Exception {
    java("-Djava.awt.headless=true", "-cp", JAR, "ij.ImageJ", "-batch", FOLDER + "empty.ijm");
  }

  @Benchmark
  public void emptyMacro() throws Exception {
    java("-jar", JAR, "--headless", "-macro", FOLDER + "empty.ijm");
  }

  @Benchmark
  public void firstImage() throws Exception {
    java("-jar", JAR, "--headless", "--run", "Lambda Screen", "size=512,save=" + FOLDER + "a.png");
  }

  private static void java(String... args) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(args));
    line.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    int status = new ProcessBuilder(line).inheritIO().start().waitFor();
    if (status != 0) throw new IOException(line + " ended with status " + status);
  }
}
