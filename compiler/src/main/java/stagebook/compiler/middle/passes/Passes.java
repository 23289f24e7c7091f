package stagebook.compiler.middle.passes;

import java.util.List;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The optimiser's passes. To add one, write its class and give it a line here. */
public final class Passes {
  /** In the order of {@code -O}. */
  public static final List<Pass> ALL =
      List.of(
          new Pass("fold", "constant folding and propagation", ConstantFolding::run),
          new Pass("copy", "copy propagation", CopyPropagation::run),
          new Pass("branch", "branch simplification", BranchSimplification::run),
          new Pass("dce", "dead code elimination", DeadCode::run),
          new Pass("rotate", "loop rotation", LoopRotation::run),
          new Pass("cse", "common subexpression elimination", CommonSubexpressions::run),
          new Pass("licm", "loop-invariant code motion", LoopInvariants::run),
          new Pass("jump", "jump simplification", JumpSimplification::run));

  private Passes() {}

  public static List<String> keys() {
    return ALL.stream().map(Pass::key).toList();
  }

  public static Pass named(String key) {
    for (Pass pass : ALL) {
      if (pass.key().equalsIgnoreCase(key)) {
        return pass;
      }
    }
    String all = "the passes are " + Words.list(keys(), "and");
    throw Rejected.usage(
        "there is no pass called " + Words.quote(key),
        NearMiss.of(key, keys()).map(near -> "did you mean '" + near + "'? ").orElse("") + all);
  }
}
