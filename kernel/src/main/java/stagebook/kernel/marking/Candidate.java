package stagebook.kernel.marking;

import java.util.List;
import java.util.Objects;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.LinkedProgram;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Table;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/**
 * A program under test.
 *
 * @param memory all that it may use besides its own code
 * @param arguments what it gets if the check gives it nothing
 */
public record Candidate(Program program, Memory memory, List<Integer> arguments) {
  /** A program that owes nothing to any other cell. */
  public static Candidate alone(Program program, CheckCall check) {
    Memory memory =
        program instanceof AssemblyProgram
            ? program.language().emptyMemory()
            : Inputs.of(check.given()).declared(program.language());
    return new Candidate(program, memory, List.of()).reread();
  }

  /** The answer of a check. A named one has only its own cell's definitions, and no values. */
  public static Candidate answer(CheckCall check) {
    Current current = check.answer(Current.SLOT);
    Program program = current.program();
    boolean named = check.given().has(Check.OF);
    Candidate answer =
        named
            ? alone(program, check)
            : new Candidate(
                program, check.workspace().memory(program.language()), current.arguments());
    try {
      answer.program.check();
    } catch (Rejected rejected) {
      throw current.fault().isPresent()
          ? Failure.because(
              check.title() + " did not compile", rejected.diagnostic(), CheckCall.MEND)
          : Failure.because(
              check.title() + " does not compile on its own",
              rejected.diagnostic(),
              "a check sees nothing from other cells, so define all that the answer uses in its own");
    }
    if (!answer.isAssembly() && answer.tokens().isEmpty()) {
      throw Failure.empty();
    }
    return answer;
  }

  /** What a check runs: the code under it, which may use the answer, or else the answer itself. */
  public static Candidate toRun(CheckCall check) {
    Body body = check.body();
    if (body.isEmpty()) {
      return answer(check);
    }
    Candidate driver =
        body.own().isPresent()
            ? alone(check.subject(List.of(Current.SLOT)).as(Current.SLOT).program(), check)
            : driver(body.code().orElseThrow(), memoryFor(check));
    try {
      driver.program.check();
    } catch (Rejected rejected) {
      Job.checkpoint();
      Diagnostic why = rejected.diagnostic();
      // The usual advice, to define a missing name in any cell, would mislead.
      throw check.given().has(Check.OF)
          ? new Rejected(
              Diagnostic.of(
                  Diagnostic.Kind.CHECK,
                  why.span(),
                  why.message(),
                  "this code must compile with " + check.title() + " alone"))
          : rejected;
    }
    return driver;
  }

  /** Whether the check's inputs go to the answer, which then runs before the driver. */
  static boolean runsBeforeDriver(CheckCall check) {
    return check.body().code().isPresent()
        && check.given().has(Check.OF)
        && check.compilerPart().isEmpty()
        && answer(check).program.definitions().isEmpty();
  }

  public boolean isAssembly() {
    return program instanceof AssemblyProgram;
  }

  /**
   * Machine code that only the machine's conventions explain. A linked program has its own value.
   */
  public boolean isBareAssembly() {
    return isAssembly() && !(program instanceof LinkedProgram);
  }

  /** The words and symbols of a source program. */
  public List<String> tokens() {
    Table table =
        (Table) Objects.requireNonNull(program.stages().get("tokens")).apply(CompileOptions.PLAIN);
    return table.rows().stream().map(row -> row.span().code()).toList();
  }

  /** The same code, in a notebook that remembers something else. */
  Candidate with(Memory other) {
    return new Candidate(program, other, arguments).reread();
  }

  /** A program that may call this one's functions. If they need its variables, it is run first. */
  Candidate followedBy(Source code) {
    return driver(
        code, program.definitions().orElseGet(() -> Inputs.memoryAfter(program).orElse(memory)));
  }

  private Candidate reread() {
    return isAssembly()
        ? this
        : new Candidate(memory.readCell(program.source()), memory, arguments);
  }

  private static Candidate driver(Source code, Memory memory) {
    return new Candidate(memory.readCell(code), memory, List.of());
  }

  private static Memory memoryFor(CheckCall check) {
    Language language = check.body().language();
    if (check.compilerPart().isPresent()) {
      return language.emptyMemory();
    }
    if (!check.given().has(Check.OF)) {
      check.refuseUnanswered();
      if (check.workspace().latest(List.of(Current.SLOT)).isPresent()) {
        answer(check);
      }
      return check.workspace().memory(language);
    }
    Candidate answer = answer(check);
    if (answer.isAssembly() || !answer.program.language().equals(language)) {
      throw Failure.of(
          check.title()
              + " is "
              + answer.program.title()
              + ", which a driver in "
              + language.title()
              + " cannot call",
          "write the answer in the language that the task asks for");
    }
    return answer
        .program
        .definitions()
        .orElseGet(() -> CheckRunner.of(check).memoryAfter(answer, check.title()));
  }
}
