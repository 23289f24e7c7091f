package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.flow.NaturalLoop;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * Moves in front of a loop what gives the same value in every turn. The instruction must be pure,
 * since the loop might not have run it at all; no input may change in the loop; and it must be the
 * loop's only definition of a variable whose earlier value nobody needs.
 */
final class LoopInvariants {
  private final Map<Var, Integer> definitions = new HashMap<>();
  private final Set<Object> storedTo = new HashSet<>();
  private boolean mayStoreAnywhere;

  private LoopInvariants(NaturalLoop loop, List<BasicBlock> blocks) {
    for (int index : loop.blocks()) {
      Job.checkpoint();
      for (Instr instr : blocks.get(index).code()) {
        if (instr instanceof Instr.Definition definition) {
          definitions.merge(definition.target(), 1, Integer::sum);
        }
        if (instr instanceof Instr.Store store) {
          storedTo.add(word(store.to()));
          mayStoreAnywhere |= store.to() instanceof Location.Pointed;
        }
        mayStoreAnywhere |= instr instanceof Instr.Call || instr instanceof Instr.Clear;
      }
    }
  }

  static Procedure run(FlowGraph graph, Reasons reasons) {
    List<NaturalLoop> loops = graph.loops();
    if (loops.isEmpty()) {
      return graph.procedure();
    }
    Dataflow<Var> live = graph.live();
    List<BasicBlock> blocks = new ArrayList<>(graph.procedure().blocks());
    Preheaders preheaders = new Preheaders(graph);
    // Outer loops come first, so each instruction goes as far out as it can.
    for (NaturalLoop loop : loops) {
      LoopInvariants inside = new LoopInvariants(loop, blocks);

      for (int index : loop.blocks()) {
        List<Instr> staying = new ArrayList<>();
        for (Instr instr : blocks.get(index).code()) {
          if (instr instanceof Instr.Definition definition
              && inside.isInvariant(definition)
              && !Liveness.isLive(definition.target(), live.in(loop.header()))) {
            inside.definitions.remove(definition.target());
            preheaders.add(loop, reasons.invariant(definition, graph.block(loop.header())));
          } else {
            staying.add(instr);
          }
        }
        blocks.set(index, blocks.get(index).withCode(staying));
      }
    }
    return preheaders.insertInto(blocks);
  }

  private boolean isInvariant(Instr.Definition definition) {
    for (Atom operand : definition.operands()) {
      if (operand instanceof Var used && definitions.containsKey(used)) {
        return false;
      }
    }
    if (definition instanceof Instr.Load load
        && (mayStoreAnywhere || storedTo.contains(word(load.from())))) {
      return false;
    }
    return definition.isPure() && definitions.getOrDefault(definition.target(), 0) == 1;
  }

  /** Blocks of the source take turns in the same words, so a slot is known by its offset. */
  private static Object word(Location location) {
    return location instanceof Location.Slot slot ? slot.offset() : location;
  }
}
