package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import stagebook.compiler.middle.flow.Analysis;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;

/**
 * Goes round copies. After {@code y = x}, and until either changes, a use of y can read x, which
 * often leaves the copy dead. First, though, {@code t = a + b; x = t} becomes {@code x = a + b} if
 * nothing else reads t.
 */
final class CopyPropagation implements Analysis<Var> {
  /** A longer chain of copies is left for the next round, which keeps the pass linear. */
  private static final int MOST_LINKS = 16;

  private CopyPropagation() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    FlowGraph shorter = hasCopies(graph) ? graph.of(computeInPlace(graph, reasons)) : graph;
    if (!hasCopies(shorter)) {
      return shorter.procedure();
    }
    return EachInstr.rewrite(
        shorter,
        new CopyPropagation(),
        (instr, copies) -> {
          Instr direct = Rewrite.operands(instr, operand -> original(operand, copies));
          return direct.equals(instr) ? instr : reasons.readsOriginals(direct, instr);
        });
  }

  private static boolean hasCopies(FlowGraph graph) {
    for (BasicBlock block : graph.procedure().blocks()) {
      for (Instr instr : block.code()) {
        if (instr instanceof Instr.Copy copy && copy.value() instanceof Var) {
          return true;
        }
      }
    }
    return false;
  }

  private static Procedure computeInPlace(FlowGraph graph, Reasons reasons) {
    Dataflow<Var> live = graph.live();
    List<BasicBlock> blocks = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      Iterator<Facts<Var>> liveAfter = live.atEach(index).iterator();
      List<Instr> code = new ArrayList<>();
      for (Instr instr : graph.block(index).code()) {
        Facts<Var> after = liveAfter.next();
        if (instr instanceof Instr.Copy copy
            && !code.isEmpty()
            && code.getLast() instanceof Instr.Definition last
            && last.target().equals(copy.value())
            && last.target().isTemporary()
            && !Liveness.isLive(last.target(), after)) {
          code.set(
              code.size() - 1,
              reasons.computedInPlace(Rewrite.target(last, copy.target()), last.target()));
        } else {
          code.add(instr);
        }
      }
      blocks.add(graph.block(index).withCode(code));
    }
    return graph.procedure().withBlocks(blocks);
  }

  private static Atom original(Atom operand, Facts<Var> copies) {
    Atom found = operand;
    for (int links = 0; links < MOST_LINKS && found instanceof Var copy; links++) {
      Var source = copies.about(copy);
      if (source == null || !copies.has(source.id(), copy.id() + 1)) {
        break;
      }
      found = source;
    }
    return found;
  }

  @Override
  public boolean isForward() {
    return true;
  }

  @Override
  public Facts<Var> meet(Facts<Var> one, Facts<Var> other) {
    return one.intersection(other);
  }

  /** A copy is filed under both of its variables, so that a change to either ends it. */
  @Override
  public Facts<Var> transfer(Instr instr, Facts<Var> copies) {
    if (!(instr instanceof Instr.Definition definition)) {
      return copies;
    }
    Var target = definition.target();
    Facts<Var> rest = copies.without(target.id());
    return instr instanceof Instr.Copy copy
            && copy.value() instanceof Var source
            && !source.equals(target)
        ? rest.with(target, source).with(source.id(), target.id() + 1, target)
        : rest;
  }
}
