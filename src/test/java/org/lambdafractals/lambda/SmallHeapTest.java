package org.lambdafractals.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lambdafractals.lambda.Screens.assertRefused;
import static org.lambdafractals.lambda.Screens.define;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lambdafractals.Progress;

class SmallHeapTest {
  @Test
  void largeTermsAreRefusedAndGrowingCellsStopped() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:ActiveProcessorCount=8",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), log);
  }

  /** Runs in the small heap. */
  public static void main(String[] args) {
    assertRefused("memory that is free", () -> define("\\0".repeat(700_000), ""));
    String growing = "g = λp.(λx.x x p) (λx.x x p);λ_ x.x (g w) (g b) (g not) (g two)";
    assertEquals("??/??", Screens.sketch(define(growing, "size=2").render(Progress.NONE)));
  }
}
