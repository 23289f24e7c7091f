package stagebook.kernel;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.vm.base.Words;

/** Who may use whom. {@code docs/architecture.md} gives the same layers. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location ->
                  !location.matches(Pattern.compile(".*(/test/|/test-classes/|-tests\\.jar).*")))
          .importPackages("stagebook");

  /**
   * From the bottom up. A class belongs to the longest name that its package starts with, and uses
   * nothing that comes later.
   */
  private static final List<String> LAYERS =
      Words.split(
          """
      vm.base vm.code vm.run vm.heap vm.machines vm.link
      compiler.shape compiler.syntax
      compiler.middle.ir compiler.middle.flow compiler.middle.passes compiler.middle.show
      compiler.back.regalloc compiler.back compiler.back.vrm compiler.back.template
      compiler.back.peephole compiler.back.show
      compiler.program compiler.parts.random compiler.parts.schemes compiler.parts.trial
      compiler.lang compiler.regex compiler.grammar
      kernel.Version kernel.json kernel.protocol kernel.workspace kernel.files kernel.view kernel.excerpt
      kernel.magic kernel.marking kernel.magics kernel.cell kernel.editor kernel.jupyter
      kernel.install kernel.course kernel.cli
      """);

  private static int layerOf(JavaClass type) {
    String name = type.getName().replaceFirst("\\$.*", "") + ".";
    return LAYERS.indexOf(
        LAYERS.stream()
            .filter(layer -> name.startsWith("stagebook." + layer + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError(type.getName() + " is in no layer")));
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    List<String> upward =
        SOURCE.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getName().startsWith("stagebook."))
            .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
            .map(Dependency::getDescription)
            .toList();
    assertEquals(List.of(), upward);
  }

  @Test
  void noPackagesFormACircle() {
    slices().matching("stagebook.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void passesDrawNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..middle.ir",
            "..middle.flow",
            "..middle.passes",
            "..back.regalloc",
            "..back.vrm",
            "..back.peephole",
            "..compiler.lang.*",
            "..compiler.regex",
            "..compiler.grammar",
            "..grammar.table",
            "..grammar.parse",
            "..grammar.transform")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..compiler.shape", "..compiler..show")
        .check(SOURCE);
  }

  @Test
  void onlyItsTargetKnowsTheRegisterMachine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..compiler.middle..",
            "..compiler.back",
            "..back.regalloc",
            "..back.show",
            "..compiler.program")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("stagebook.vm.machines..")
        .check(SOURCE);
  }

  @Test
  void noMachineKnowsAnother() {
    slices().matching("stagebook.vm.machines.(*)").should().notDependOnEachOther().check(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vm", "compiler", "kernel"})
  void everyPackageSaysWhatItIsFor(String module) throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of("..", module, "src/main/java/stagebook"))) {
      for (Path folder : tree.filter(Files::isDirectory).skip(1).toList()) {
        String info = Files.readString(folder.resolve("package-info.java"));
        assertTrue(info.contains("package stagebook." + module), folder + " is in another module");
        for (MatchResult link :
            Pattern.compile("\\{@link[\\s*]+(\\w+)").matcher(info).results().toList()) {
          assertTrue(
              Files.exists(folder.resolve(link.group(1) + ".java")),
              folder + " has no " + link.group(1));
        }
      }
    }
  }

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
        .resideInAPackage("stagebook.compiler.lang.*..")
        .check(SOURCE);
  }

  @Test
  void noLanguageKnowsAnother() {
    slices()
        .matching("stagebook.compiler.lang.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAnyPackage("..lang.microc..", "..lang.uc.."), resideInAnyPackage("..lang.c.."))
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
            "stagebook.compiler.program..",
            "stagebook.compiler.lang..")
        .check(SOURCE);
  }
}
