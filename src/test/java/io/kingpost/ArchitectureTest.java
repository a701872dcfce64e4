package io.kingpost;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "input",
          "mechanics",
          "figures",
          "grading",
          "problems",
          "game",
          "exchange",
          "store",
          "cluster",
          "server",
          "cli");
  private static final String[] PURE = packages(0, LAYERS.indexOf("game") + 1);
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.kingpost");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(SOURCE);
  }

  @Test
  void aLayerUsesOnlyThoseBeforeIt() {
    for (int next = 1; next < LAYERS.size(); next++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, next))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(next, LAYERS.size()))
          .check(SOURCE);
    }
  }

  @Test
  void theCoreKnowsNoNetworkDatabaseOrClock() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.vertx..", "com.hazelcast..", "java.sql..", "javax.sql..", "java.time..")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .check(SOURCE);
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(layer -> "io.kingpost." + layer + "..")
        .toArray(String[]::new);
  }
}
