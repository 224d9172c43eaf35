package org.lambdafractals;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.lambdafractals";

  /** From the bottom up. A package may use those of earlier lines only. */
  private static final List<List<String>> FLOORS =
      List.of(
          List.of(""),
          List.of("core"),
          List.of("subdivision"),
          List.of("model"),
          List.of("lambda", "regex", "pattern", "pascal", "lsystem", "export", "dialog"),
          List.of("services", "host"),
          List.of("commands", "macro"),
          List.of("standalone"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void arrowsPointDownOnly() {
    List<String> upwards = new ArrayList<>();
    for (JavaClass source : CLASSES) {
      source.getDirectDependenciesFromSelf().stream()
          .filter(arrow -> arrow.getTargetClass().getPackageName().startsWith(ROOT))
          .filter(arrow -> !arrow.getTargetClass().getPackageName().equals(source.getPackageName()))
          .filter(arrow -> floor(arrow.getTargetClass()) >= floor(source))
          .forEach(arrow -> upwards.add(arrow.getDescription()));
    }
    assertEquals(List.of(), upwards);
  }

  private static int floor(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length()).replace(".", "");
    return IntStream.range(0, FLOORS.size())
        .filter(floor -> FLOORS.get(floor).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No floor has the package " + name));
  }

  @Test
  void onlyTheTopKnowsImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..host", "..commands", "..standalone")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava.command..")
        .check(CLASSES);
  }
}
