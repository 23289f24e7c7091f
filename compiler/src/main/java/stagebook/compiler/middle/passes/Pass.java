package stagebook.compiler.middle.passes;

import java.util.Arrays;
import java.util.List;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * The optimiser's passes, in the order of {@code -O}. Each keeps every fault and every output, in
 * order, whatever ran before it.
 */
public enum Pass {
  FOLD("constant folding and propagation"),
  COPY("copy propagation"),
  BRANCH("branch simplification"),
  DCE("dead code elimination"),
  ROTATE("loop rotation"),
  CSE("common subexpression elimination"),
  LICM("loop-invariant code motion"),
  JUMP("jump simplification");

  private final String title;

  Pass(String title) {
    this.title = title;
  }

  /** The graph of the improved procedure; the same object if there was nothing to improve. */
  public FlowGraph apply(FlowGraph graph, Reasons reasons) {
    int before = reasons.count();
    Procedure after =
        switch (this) {
          case FOLD -> ConstantFolding.run(graph, reasons);
          case COPY -> CopyPropagation.run(graph, reasons);
          case BRANCH -> BranchSimplification.run(graph, reasons);
          case DCE -> DeadCode.run(graph, reasons);
          case ROTATE -> LoopRotation.run(graph, reasons);
          case CSE -> CommonSubexpressions.run(graph, reasons);
          case LICM -> LoopInvariants.run(graph, reasons);
          case JUMP -> JumpSimplification.run(graph, reasons);
        };
    return reasons.count() == before ? graph : graph.of(after);
  }

  /** Its name in {@code --passes}. */
  public String key() {
    return Words.lower(this);
  }

  public String title() {
    return title;
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(Pass::key).toList();
  }

  public static Pass named(String key) {
    for (Pass pass : values()) {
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
