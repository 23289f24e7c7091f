package stagebook.kernel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who may import whom. {@code docs/architecture.md} gives the reasons. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location ->
                  !location.matches(Pattern.compile(".*(/test/|/test-classes/|-tests\\.jar).*")))
          .importPackages("stagebook");

  private static final String[] LANGUAGES = {
    "stagebook.compiler.slang..",
    "stagebook.compiler.microc..",
    "stagebook.compiler.uc..",
    "stagebook.compiler.minila.."
  };

  private static void onlyUses(String user, String... used) {
    String[] allowed =
        Stream.concat(Stream.of(user, "java..", "javax..", "org.jspecify.."), Stream.of(used))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(SOURCE);
  }

  @Test
  void machinesNeedNothing() {
    onlyUses("stagebook.vm..");
  }

  @Test
  void compilersNeedOnlyMachines() {
    onlyUses("stagebook.compiler..", "stagebook.vm..");
  }

  @Test
  void theProtocolKnowsNoCompiler() {
    onlyUses("stagebook.kernel.protocol..", "stagebook.kernel.json..", "org.zeromq..");
  }

  @Test
  void theWorkspaceKnowsNoSocketAndNoView() {
    onlyUses("stagebook.kernel.workspace..", "stagebook.compiler..", "stagebook.vm..");
  }

  @Test
  void onlyTheProtocolHasSockets() {
    noClasses()
        .that()
        .resideOutsideOfPackage("stagebook.kernel.protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.zeromq..")
        .check(SOURCE);
  }

  @Test
  void theKernelKnowsNoParticularLanguage() {
    noClasses()
        .that()
        .resideInAPackage("stagebook.kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(LANGUAGES)
        .check(SOURCE);
  }

  @Test
  void noLanguageKnowsAnother() {
    slices()
        .matching("stagebook.compiler.(slang|microc|uc|minila)..")
        .should()
        .notDependOnEachOther()
        .check(SOURCE);
  }

  @Test
  void viewsKnowNoMagicAndNoWorkspace() {
    noClasses()
        .that()
        .resideInAPackage("stagebook.kernel.view..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "stagebook.kernel.magic*..",
            "stagebook.kernel.workspace..",
            "stagebook.compiler.language..")
        .check(SOURCE);
  }

  @Test
  void theKernelsPackagesHaveNoCycle() {
    slices().matching("stagebook.kernel.(*)..").should().beFreeOfCycles().check(SOURCE);
  }
}
