package stagebook.kernel.cell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.kernel.magics.notebook.LangMagic;
import stagebook.kernel.magics.notebook.LanguageCellMagic;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** What tells a slip from a program: the cell's language, and the names that it already knows. */
public record Surroundings(Workspace workspace, Language language) {
  /** Those of a cell whose magics are not yet prepared. */
  static Surroundings of(CellText text, Workspace workspace) {
    Language language = workspace.language();
    for (Directive directive : text.directives()) {
      if (directive.magic() instanceof LanguageCellMagic(Language chosen)) {
        language = chosen;
      } else if (directive.magic() instanceof LangMagic && !directive.given().words().isEmpty()) {
        language = Languages.find(directive.given().words().getFirst()).orElse(language);
      }
    }
    return new Surroundings(workspace, language);
  }

  boolean defines(String name) {
    return entries().anyMatch(entry -> entry.name().equals(name));
  }

  boolean hasVariable(String name) {
    return entries().anyMatch(entry -> entry.name().equals(name) && !entry.isFunction());
  }

  /** The functions of the current program, if it is in this language, and of earlier cells. */
  public List<String> functions() {
    return Stream.concat(
            current().filter(program -> program.language().equals(language)).stream()
                .flatMap(program -> program.functions().stream())
                .map(FunctionText::title),
            entries().filter(Memory.Entry::isFunction).map(Memory.Entry::name))
        .distinct()
        .toList();
  }

  /** The current program, if it has compiled. */
  Optional<Program> current() {
    return workspace
        .find(Current.SLOT)
        .filter(found -> found.fault().isEmpty())
        .map(Current::program);
  }

  boolean parses(Source code) {
    Program program = workspace.memory(language).readCell(code);
    return succeeds(
        () -> Objects.requireNonNull(program.stages().get("ast")).apply(CompileOptions.PLAIN));
  }

  /** Whether code compiles, and cannot run without arguments. */
  boolean needsArguments(Source code) {
    Program program = workspace.memory(language).readCell(code);
    return succeeds(program::check) && lacksArguments(program);
  }

  static boolean lacksArguments(Program program) {
    return !succeeds(
        () -> {
          program.checkArguments(List.of());
          return program;
        });
  }

  boolean compiles(String code) {
    return succeeds(() -> workspace.memory(language).readCell(Source.of("", code)).check());
  }

  /** Whether a reader finds no fault. The stop button still gets through. */
  static boolean succeeds(Supplier<?> reading) {
    try {
      var unused = reading.get();
      return true;
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() == Diagnostic.Kind.INTERRUPT) {
        throw rejected;
      }
      return false;
    }
  }

  private Stream<Memory.Entry> entries() {
    return workspace.memory(language).entries().stream();
  }
}
