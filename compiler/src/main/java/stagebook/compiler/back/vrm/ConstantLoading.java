package stagebook.compiler.back.vrm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.NaturalLoop;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;
import stagebook.compiler.middle.passes.Preheaders;
import stagebook.vm.base.Job;

/**
 * Gives each constant operand a variable, because VRM's instructions read only registers. Plainly,
 * each is loaded just before its use. When optimising, a block loads a constant once, and a loop's
 * constants are loaded before the loop.
 */
final class ConstantLoading {
  private int variables;

  private ConstantLoading(Procedure procedure) {
    variables = procedure.variables();
  }

  static Procedure run(Procedure procedure, boolean share) {
    return new ConstantLoading(procedure).load(new FlowGraph(procedure), share);
  }

  /** Whether one of ifz, ift, ifp and ifn makes this test, with no register for the 0. */
  static boolean testsAgainstZero(Instr.Branch branch) {
    return branch.right().equals(Const.ZERO)
        && branch.op() != BinaryOp.AT_MOST
        && branch.op() != BinaryOp.GREATER;
  }

  private Procedure load(FlowGraph graph, boolean share) {
    Map<Integer, NaturalLoop> outermost = new HashMap<>();
    for (NaturalLoop loop : share ? graph.loops() : List.<NaturalLoop>of()) {
      if (!outermost.containsKey(loop.header())) {
        loop.blocks().forEach(block -> outermost.put(block, loop));
      }
    }
    Preheaders preheaders = new Preheaders(graph);
    Map<Integer, Map<Const, Var>> loadedFor = new HashMap<>();
    List<BasicBlock> blocks = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      NaturalLoop loop = outermost.get(index);
      Map<Const, Var> loaded =
          loadedFor.computeIfAbsent(
              loop == null ? index : loop.header(), unused -> new HashMap<>());
      List<Instr> code = new ArrayList<>();
      Consumer<Instr> place = loop == null ? code::add : instr -> preheaders.add(loop, instr);
      for (Instr instr : graph.block(index).code()) {
        Job.checkpoint();
        code.add(
            withoutConstants(
                instr,
                operand ->
                    operand instanceof Const constant
                        ? loaded.computeIfAbsent(constant, unused -> holder(constant, instr, place))
                        : operand));
        if (!share) {
          loaded.clear();
        }
      }
      blocks.add(graph.block(index).withCode(code));
    }
    return preheaders.insertInto(blocks).withVariables(variables);
  }

  private static Instr withoutConstants(Instr instr, UnaryOperator<Atom> inVariable) {
    if (instr instanceof Instr.Branch branch && testsAgainstZero(branch)) {
      return new Instr.Branch(
          branch.op(),
          inVariable.apply(branch.left()),
          Const.ZERO,
          branch.yes(),
          branch.no(),
          branch.origin());
    }
    return instr instanceof Instr.Copy ? instr : Rewrite.operands(instr, inVariable);
  }

  private Var holder(Const constant, Instr user, Consumer<Instr> place) {
    Var holder = Var.temporary(variables, "_c" + variables++);
    place.accept(new Instr.Copy(holder, constant, user.origin()));
    return holder;
  }
}
