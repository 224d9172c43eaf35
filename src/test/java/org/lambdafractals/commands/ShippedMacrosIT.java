package org.lambdafractals.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.StackStatistics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdafractals.Jar;
import org.lambdafractals.Needs;

/** Runs every macro in macros/, and the macro template. */
class ShippedMacrosIT {
  private static final Path MACROS = Path.of("macros").toAbsolutePath();
  private static final Map<String, Integer> ARTICLES =
      Map.of(
          "lambda-screen",
          8,
          "regex-fractals",
          16,
          "pattern-fractals",
          4,
          "pascal-triangle",
          2,
          "l-systems",
          4);

  @TempDir Path folder;

  private Jar.Outcome run(String name, String argument) throws Exception {
    return Jar.in(folder).headless("-macro", MACROS.resolve(name + ".ijm").toString(), argument);
  }

  private static Set<String> names(Path directory) {
    return new TreeSet<>(List.of(directory.toFile().list()));
  }

  @Test
  void noMacroIsLeftOut() {
    Stream<String> others = Stream.of("validation-suite", "validate-box-count", "render-folder");
    assertEquals(
        Stream.concat(ARTICLES.keySet().stream(), others)
            .map(name -> name + ".ijm")
            .collect(Collectors.toSet()),
        names(MACROS));
  }

  static Set<String> articles() {
    return ARTICLES.keySet();
  }

  @ParameterizedTest
  @MethodSource("articles")
  void eachArticleGetsItsPictures(String name) throws Exception {
    Path output = folder.resolve("a] b");
    run(name, output.toString()).lines();
    assertEquals(ARTICLES.get(name), names(output).size());
    for (String file : names(output)) {
      if (!file.endsWith(".png")) continue;
      ImageProcessor pixels =
          new ImagePlus("", ImageIO.read(output.resolve(file).toFile())).getProcessor();
      assertTrue(
          IntStream.range(0, pixels.getPixelCount()).anyMatch(i -> pixels.get(i) != pixels.get(0)),
          file);
    }
  }

  @Test
  void boxesThatFitMeasureTheTruth() throws Exception {
    run("validation-suite", "suite").lines();
    List<String> truth = Files.readAllLines(folder.resolve("suite/truth.csv"));
    DoubleSummaryStatistics spread =
        truth.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",")[3]))
            .summaryStatistics();
    assertEquals(List.of(0.5, 3.0), List.of(spread.getMin(), spread.getMax()));
    assertEquals(truth.size(), names(folder.resolve("suite")).size());
    for (String variant : List.of("exact", "shifted", "padded")) {
      ImagePlus sponge =
          IJ.openImage(folder.resolve("suite/3d-sponge-" + variant + ".tif").toString());
      assertEquals(160_000, new StackStatistics(sponge).histogram[255]);
      assertEquals(
          Map.of("exact", 81, "shifted", 92, "padded", 121).get(variant), sponge.getStackSize());
    }
    Needs.fonts();
    run("validate-box-count", "suite").lines();
    List<String> measured = Files.readAllLines(folder.resolve("suite/measured.csv"));
    assertEquals(34, measured.size());
    for (String row : measured.subList(1, measured.size())) {
      assertEquals(
          Double.parseDouble(row.split(",")[1]), Double.parseDouble(row.split(",")[3]), 1e-3, row);
    }
    assertNotNull(ImageIO.read(folder.resolve("suite/measured.png").toFile()));
  }

  @Test
  void aBatchGoesOnPastBadFilesAndEndsNonZero() throws Exception {
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.writeString(input.resolve("a bad.lam"), "λx.(y");
    Files.writeString(input.resolve("b].txt"), "##\n#.");
    Files.writeString(
        input.resolve("c.l"),
        "Bad {\nAngle 4\nAxiom [F\n}\nGood/1 {\nAngle 4\nAxiom F\nF=F+F\n}\n");
    Files.writeString(input.resolve("d.rules"), "axiom: F\nF -> F+F");
    Jar.Outcome outcome = run("render-folder", "in|out");
    outcome.assertRefused("3 drawn, 2 failed");
    assertTrue(
        outcome.output().contains("a bad.lam: ") && outcome.output().contains("c.l-1-Bad: "),
        outcome.output());
    assertEquals(
        Set.of("b].txt.tif", "c.l-2-Good_1.tif", "d.rules.tif"), names(folder.resolve("out")));
  }

  @Test
  void theTemplateRuns() throws Exception {
    Needs.fonts();
    Path template =
        Path.of("src/main/resources/script_templates/Lambda_Fractals/Draw_and_Measure.ijm");
    assertEquals(
        List.of("Exact dimension: 1.8928", "Estimate: 1.8426"),
        Jar.in(folder).macro(Files.readString(template)).lines().stream()
            .filter(line -> line.startsWith("E"))
            .toList());
  }
}
