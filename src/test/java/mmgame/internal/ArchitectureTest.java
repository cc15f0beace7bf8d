package mmgame.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import mmgame.MmGame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between packages, and what each may use. */
class ArchitectureTest {
  private static final String GENERATED = "mmgame.internal.store.schema.";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(MmGame.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(name -> name.equals("api") ? "mmgame" : "mmgame.internal." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "shell,shell",
    "paper,paper shell",
    "sweep,sweep shell",
    "store,store sweep shell",
    "plot,plot paper shell",
    "imports,imports store shell",
    "table,table imports plot store sweep paper shell",
    "fit,fit store paper shell",
    "exact,exact simulate api store sweep shell",
    "simulate,simulate api store sweep paper shell",
    "game,game exact simulate api store sweep shell",
    "number,number game exact simulate fit api table imports plot store sweep paper shell",
    "api,api"
  })
  void aPackageIsUsedOnlyFromAbove(String used, String users) {
    classes()
        .that()
        .resideInAnyPackage(packages(used))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(packages(users))
        .check(MAIN);
  }

  /** The top-level classes, less those that jOOQ generates. */
  private static List<JavaClass> writtenClasses() {
    return MAIN.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !type.getSimpleName().equals("package-info"))
        .filter(type -> !type.getName().startsWith(GENERATED))
        .toList();
  }

  /** The generated schema and its tables refer to each other, and only that is let through. */
  @Test
  void noPackageIsInACycle() {
    DescribedPredicate<JavaClass> generated =
        JavaClass.Predicates.resideInAPackage(GENERATED + ".");
    slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(generated, generated)
        .check(MAIN);
  }

  @Test
  void aFolderHasAtMost25Classes() {
    assertThat(writtenClasses().stream().collect(Collectors.groupingBy(JavaClass::getPackageName)))
        .isNotEmpty()
        .allSatisfy(
            (folder, classes) -> assertThat(classes).as(folder).hasSizeLessThanOrEqualTo(25));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(writtenClasses())
        .extracting(JavaClass::getSimpleName)
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void theCoreHasNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("number game exact simulate fit api"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..", "java.nio.file..", "java.net..", "java.sql..", "org.jline..")
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "org.jooq..,store",
    "org.h2..,store",
    "java.sql..,store",
    "org.jline..,shell",
    "cc.redberry..,exact.symbolic",
    "org.knowm..,plot",
    "java.awt..,plot"
  })
  void aLibraryStaysInItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(owner))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void theApiIsSixClassesThatShowNothingInternal() {
    List<JavaClass> api =
        MAIN.stream()
            .filter(
                type ->
                    type.getPackageName().equals("mmgame")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(api)
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder(
            "MmGame", "Answer", "Value", "Estimate", "ProbabilityDistribution", "Decision");
    assertThat(
            api.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .map(member -> member.getReturnType().getName() + member.getParameterTypes()))
        .noneMatch(signature -> signature.contains("internal"));
  }
}
