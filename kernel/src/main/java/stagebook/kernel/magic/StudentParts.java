package stagebook.kernel.magic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.parts.schemes.OwnProgram;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.program.Program;
import stagebook.kernel.workspace.Slot;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The compiler parts that a student has written in cells, which {@code --mine} puts to use. */
public final class StudentParts {
  public static final Slot<RuleSet> RULES =
      new Slot<>(RuleSet.class, "set of peephole rules", "write one in a %%rules cell");
  public static final Slot<SchemeSet> SCHEMES =
      new Slot<>(SchemeSet.class, "code generator", "write one in a %%codegen cell");

  private StudentParts() {}

  /**
   * A program that compiles with those of the current parts that fit it. A part whose cell failed
   * is an error if it would have been used: the built-in one never stands in for it unannounced.
   */
  public static Program compiling(Program program, Workspace workspace, boolean optimise) {
    Optional<SchemeSet> schemes =
        current(workspace, SCHEMES).filter(own -> own.translates(program));
    Optional<RuleSet> rules =
        optimise || schemes.isEmpty() ? rulesFor(program, workspace) : Optional.empty();
    return own(program, workspace, schemes, rules);
  }

  /** The same for a view of the rules' work, which a broken code generator does not hold up. */
  public static OwnProgram rewriting(Program program, Workspace workspace) {
    Optional<RuleSet> rules = rulesFor(program, workspace);
    Optional<SchemeSet> schemes =
        rules.isPresent() ? workspace.find(SCHEMES) : current(workspace, SCHEMES);
    return own(program, workspace, schemes.filter(own -> own.translates(program)), rules);
  }

  private static Optional<RuleSet> rulesFor(Program program, Workspace workspace) {
    return current(workspace, RULES).filter(own -> program.machines().contains(own.machine()));
  }

  private static <T> Optional<T> current(Workspace workspace, Slot<T> slot) {
    return workspace.latest(List.of(slot)).map(filled -> workspace.get(slot));
  }

  private static OwnProgram own(
      Program program, Workspace workspace, Optional<SchemeSet> schemes, Optional<RuleSet> rules) {
    if (schemes.isPresent() || rules.isPresent()) {
      return new OwnProgram(program, schemes, rules);
    }
    List<String> others = new ArrayList<>();
    workspace
        .find(SCHEMES)
        .ifPresent(own -> others.add("your schemes translate " + own.language().title()));
    workspace
        .find(RULES)
        .ifPresent(own -> others.add("your rules are for " + own.machine().name()));
    throw Rejected.usage(
        "--mine has no schemes or rules of yours for " + program.title(),
        others.isEmpty() ? "first run a %%codegen or a %%rules cell" : Words.list(others, "and"));
  }
}
