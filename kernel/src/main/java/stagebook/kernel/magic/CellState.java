package stagebook.kernel.magic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** What the magics of one cell tell each other about its code. */
public final class CellState {
  private final Supplier<Source> notation;
  private final boolean viewed;
  private Optional<Language> language = Optional.empty();
  private Optional<Function<Source, Program>> reader = Optional.empty();
  private Optional<Program> loaded = Optional.empty();
  private boolean codeTaken;
  private boolean ownsProgram;
  private boolean answer;

  /**
   * A cell whose magics have not yet been prepared.
   *
   * @param notation the text after the magics, for a magic with a notation of its own
   * @param viewed whether one of its magics uses the code
   */
  public CellState(Supplier<Source> notation, boolean viewed) {
    this.notation = notation;
    this.viewed = viewed;
  }

  /** Whether a magic uses the code. If none does, a program is run and a notation reported on. */
  public boolean viewed() {
    return viewed;
  }

  /** Claims the text after the magics, which is then not a program. */
  public Source takeCode() {
    codeTaken = true;
    return notation.get();
  }

  public boolean codeTaken() {
    return codeTaken;
  }

  /** Says that the cell is a named answer, whose inputs its checks will set. */
  public void markAsAnswer() {
    answer = true;
  }

  public boolean isAnswer() {
    return answer;
  }

  public void useLanguage(Language chosen) {
    language = Optional.of(chosen);
  }

  public Language language(Workspace workspace) {
    return language.orElse(workspace.language());
  }

  /** Has the code read as something other than source, such as assembly. */
  public void readAs(Function<Source, Program> other) {
    reader = Optional.of(other);
  }

  public Optional<Function<Source, Program>> reader() {
    return reader;
  }

  /** Makes a program from elsewhere stand for the cell's code. If that fails, none is current. */
  public Program load(Workspace workspace, Diagnostic.Cause failure, Supplier<Program> read) {
    if (loaded.isPresent()) {
      throw Rejected.usage(
          "a cell can load only one program", "put this magic in a cell of its own");
    }
    try {
      loaded = Optional.of(read.get());
      return loaded.get();
    } catch (Rejected rejected) {
      workspace.fail(Current.SLOT, rejected.diagnostic().withCause(failure));
      throw rejected;
    }
  }

  public Optional<Program> loaded() {
    return loaded;
  }

  /** Whether the current program is this cell's, so that its faults are this cell's too. */
  public boolean ownsProgram() {
    return ownsProgram;
  }

  /** Makes a program current, whether or not it compiles, and remembers what it defines. */
  public void adopt(Program program, Workspace workspace, Output output) {
    ownsProgram = true;
    workspace.keep(
        Current.SLOT,
        () -> {
          try {
            Warnings.give(program.check(), workspace.host(), output);
          } catch (Rejected rejected) {
            if (rejected.diagnostic().kind() == Diagnostic.Kind.INTERRUPT) {
              throw rejected;
            }
            return new Current(program, Optional.of(rejected.diagnostic()), List.of());
          }
          program.definitions().ifPresent(workspace::remember);
          return Current.of(program);
        });
  }
}
