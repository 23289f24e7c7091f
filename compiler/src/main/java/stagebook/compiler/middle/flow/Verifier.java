package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.CodeLabel;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Words;

/** Checks the rules that every lowering and every pass must keep. */
public final class Verifier {
  private final Map<String, Integer> parameterCounts = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  private Verifier() {}

  /** What is wrong with a program; nothing, if it is well formed. */
  public static List<String> faults(IrProgram program) {
    Verifier verifier = new Verifier();
    for (Procedure procedure : program.procedures()) {
      if (verifier.parameterCounts.put(procedure.name(), procedure.parameters().size()) != null) {
        verifier.faults.add(procedure.title() + " is defined twice");
      }
    }
    program.procedures().forEach(verifier::check);
    return verifier.faults;
  }

  private void check(Procedure procedure) {
    int before = faults.size();
    Set<Integer> labels = new HashSet<>();
    Set<Integer> handlers = new HashSet<>();
    for (BasicBlock block : procedure.blocks()) {
      if (!labels.add(block.label())) {
        report(procedure, block, "shares its label with another block");
      }
      if (!block.code().isEmpty() && block.code().getFirst() instanceof Instr.Caught) {
        handlers.add(block.label());
      }
    }
    for (BasicBlock block : procedure.blocks()) {
      if (block.code().isEmpty() || !(block.code().getLast() instanceof Instr.Exit)) {
        report(procedure, block, "has no exit");
        continue;
      }
      checkCode(procedure, block);
      checkHandler(procedure, block, handlers);
      for (int target : block.targets()) {
        if (!labels.contains(target) || target == procedure.blocks().getFirst().label()) {
          report(
              procedure,
              block,
              "goes to " + BasicBlock.name(target) + ", which is missing or is the entry");
        }
      }
    }
    if (faults.size() == before) {
      for (Var unset : new FlowGraph(procedure).live().in(0).values()) {
        faults.add(procedure.title() + " may read " + unset + " before it has a value");
      }
    }
  }

  /** Only a raise enters a handler, and nothing may run between a call and its edge to one. */
  private void checkHandler(Procedure procedure, BasicBlock block, Set<Integer> handlers) {
    OptionalInt handler = block.handler();
    for (int target : block.targets()) {
      String name = BasicBlock.name(target);
      boolean byRaise = handler.equals(OptionalInt.of(target));
      if (byRaise && !handlers.contains(target)) {
        report(procedure, block, "has " + name + " as its handler, which catches nothing");
      } else if (!byRaise && handlers.contains(target)) {
        report(procedure, block, "goes to the handler " + name + " without a raise");
      }
    }
    if (block.exit() instanceof Instr.AfterCall
        && (block.body().isEmpty() || !(block.body().getLast() instanceof Instr.Call))) {
      report(procedure, block, "has a handler for a call, but does not end with one");
    }
  }

  private void checkCode(Procedure procedure, BasicBlock block) {
    int arguments = 0;
    for (int at = 0; at < block.code().size(); at++) {
      Instr instr = block.code().get(at);
      String fault = faultOf(instr, procedure, at == block.code().size() - 1, arguments);
      if (!fault.isEmpty()) {
        report(procedure, block, "has '" + IrText.of(instr) + "', which " + fault);
      }
      arguments =
          instr instanceof Instr.Call ? 0 : arguments + (instr instanceof Instr.Argument ? 1 : 0);
    }
  }

  /** What is wrong with an instruction that follows some arguments, or empty. */
  private String faultOf(Instr instr, Procedure procedure, boolean last, int arguments) {
    return switch (instr) {
      case Instr.Exit exit when !last -> "is not last";
      case Instr.TailCall call when procedure.name().isEmpty() -> "is outside every function";
      case Instr.TailCall call -> mismatch(call.callee(), call.count(), arguments);
      case Instr.Exit exit when arguments > 0 -> "leaves an argument without a call";
      case Instr.Allocate allocate when arguments > 0 -> "may move an argument that is waiting";
      case Instr.Copy copy
          when copy.value() instanceof Var source
              && source.heapPointer() != copy.target().heapPointer() ->
          "mixes a pointer and a number";
      case Instr.Allocate allocate when !allocate.target().heapPointer() -> "hides a pointer";
      case Instr.Store store when store.to() instanceof Location.Field -> "changes a fixed field";
      case Instr.Branch branch when !branch.op().isComparison() -> "compares nothing";
      case Instr.Return exit when procedure.name().isEmpty() -> "is outside every function";
      case Instr.Halt halt when !procedure.name().isEmpty() -> "is inside a function";

      case Instr.Definition definition when definition.target().id() >= procedure.variables() ->
          "defines a variable that the procedure has not counted";
      case Instr.Call call -> mismatch(call.callee(), call.count(), arguments);
      default -> "";
    };
  }

  private String mismatch(Atom callee, int count, int arguments) {
    int wanted =
        callee instanceof CodeLabel(String function)
            ? parameterCounts.getOrDefault(function, -1)
            : count;
    return count == arguments && wanted == arguments
        ? ""
        : "matches no function with " + Words.count(arguments, "parameter");
  }

  private void report(Procedure procedure, BasicBlock block, String fault) {
    faults.add(block.name() + " of " + procedure.title() + " " + fault);
  }
}
