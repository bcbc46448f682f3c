package dev.leeway.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, from file to problem to report, and so do the packages. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.leeway");

  private static final String[] READING = packagesOfIo("read");
  private static final String[] WRITING = packagesOfIo("result", "write");

  @Test
  void allThreeModulesAreChecked() {
    assertThat(PRODUCT)
        .map(JavaClass::getPackageName)
        .contains("dev.leeway", "dev.leeway.io", "dev.leeway.cli");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void readingAndWritingDoNotKnowEachOther() {
    forbid(READING, WRITING);
    forbid(WRITING, READING);
  }

  @Test
  void noTwoClassesOfIoHaveOneName() {
    assertThat(PRODUCT)
        .filteredOn(type -> type.getPackageName().startsWith("dev.leeway.io"))
        .filteredOn(JavaClass::isTopLevelClass)
        .map(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyCoreKnowsItsAlgorithms() {
    String[] users = {"dev.leeway.io..", "dev.leeway.cli.."};
    String[] algorithms =
        PRODUCT.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> !name.matches("dev\\.leeway(\\.(io|cli)\\b.*)?"))
            .distinct()
            .toArray(String[]::new);
    assertThat(algorithms).isNotEmpty();
    forbid(users, algorithms);
  }

  private static String[] packagesOfIo(String... names) {
    return Stream.of(names).map(name -> "dev.leeway.io." + name + "..").toArray(String[]::new);
  }

  private static void forbid(String[] from, String[] to) {
    noClasses()
        .that()
        .resideInAnyPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }
}
