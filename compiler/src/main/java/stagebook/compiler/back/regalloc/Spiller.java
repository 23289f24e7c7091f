package stagebook.compiler.back.regalloc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.Set;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * Rewrites code so that some variables need no lasting register. Each gets a word of the frame,
 * with a load before every use and a store after every definition. One that only ever holds one
 * constant needs no word: the constant is loaded again where it is used.
 */
final class Spiller {
  private final Procedure procedure;
  private final Map<Var, Const> constants;
  private final Map<Var, Const> reloaded = new HashMap<>();
  private final Map<Var, Location.Slot> slots = new HashMap<>();
  private int variables;
  private int frameWords;

  Spiller(Procedure procedure) {
    this.procedure = procedure;
    this.constants = constants(procedure);
    this.variables = procedure.variables();
    this.frameWords = procedure.frameWords();
  }

  /** Whether spilling a variable needs no memory. */
  boolean isConstant(Var variable) {
    return constants.containsKey(variable);
  }

  /** The code with the groups spilled. The variables of one group share a word. */
  Procedure spill(List<List<Var>> groups) {
    for (List<Var> group : groups) {
      Var first =
          group.stream()
              .filter(member -> !member.isTemporary())
              .findFirst()
              .orElse(group.getFirst());
      if (group.size() == 1 && isConstant(first)) {
        reloaded.put(first, constants.get(first));
      } else {
        Location.Slot slot =
            new Location.Slot(
                first.name(), first.role(), frameWords++, 1, first.pointers(), first.heapPointer());
        group.forEach(member -> slots.put(member, slot));
      }
    }
    List<BasicBlock> blocks = new ArrayList<>();
    for (BasicBlock block : procedure.blocks()) {
      List<Instr> code = new ArrayList<>();
      block.code().forEach(instr -> rewrite(instr, code));
      blocks.add(block.withCode(code));
    }
    return procedure.withBlocks(blocks).withVariables(variables).withFrameWords(frameWords);
  }

  private void rewrite(Instr instr, List<Instr> code) {
    Job.checkpoint();
    if (instr instanceof Instr.Halt halt) {
      code.add(leavingInFrame(halt));
      return;
    }
    Var target = instr instanceof Instr.Definition definition ? definition.target() : null;
    Location.Slot home = slots.get(target);
    if (reloaded.containsKey(target)) {
      return;
    }
    if (instr instanceof Instr.Copy copy && copy.value() instanceof Var source) {
      if (home == null) {
        code.add(fetch(copy.target(), source, copy));
      } else if (!home.equals(slots.get(source))) {
        code.add(new Instr.Store(home, inRegister(source, instr, code), instr.origin()));
      }
      return;
    }
    Map<Atom, Atom> fetched = new HashMap<>();
    Instr reading =
        Rewrite.operands(
            instr,
            operand ->
                fetched.computeIfAbsent(operand, unused -> inRegister(operand, instr, code)));
    if (home != null && reading instanceof Instr.Definition definition) {
      Var brief = brief(definition.target());
      code.add(Rewrite.target(definition, brief));
      code.add(new Instr.Store(home, brief, instr.origin()));
    } else {
      code.add(reading);
    }
  }

  private Atom inRegister(Atom operand, Instr user, List<Instr> code) {
    if (operand instanceof Var variable
        && (slots.containsKey(variable) || reloaded.containsKey(variable))) {
      Var brief = brief(variable);
      code.add(fetch(brief, variable, user));
      return brief;
    }
    return operand;
  }

  private Instr fetch(Var target, Var source, Instr user) {
    Location.Slot slot = slots.get(source);
    return slot != null
        ? new Instr.Load(target, slot, user.origin())
        : new Instr.Copy(
            target, Objects.requireNonNullElse(reloaded.get(source), source), user.origin());
  }

  /** A notebook can read a variable from the frame, so the end of the program loads nothing. */
  private Instr leavingInFrame(Instr.Halt halt) {
    SequencedMap<String, Atom> kept = new LinkedHashMap<>();
    SequencedMap<String, Location.Slot> spilled = new LinkedHashMap<>(halt.spilled());
    halt.kept()
        .forEach(
            (name, value) -> {
              if (value instanceof Var variable && slots.containsKey(variable)) {
                spilled.put(name, slots.get(variable));
              } else {
                kept.put(name, value);
              }
            });
    return new Instr.Halt(kept, spilled, halt.origin());
  }

  /** A variable that stands in for a spilled one, for one instruction. */
  private Var brief(Var spilled) {
    return Var.temporary(variables, "_s" + variables++, spilled.heapPointer());
  }

  private static Map<Var, Const> constants(Procedure procedure) {
    Map<Var, Const> constants = new HashMap<>();
    Set<Var> others = new HashSet<>();
    for (BasicBlock block : procedure.blocks()) {
      for (Instr instr : block.code()) {
        if (instr instanceof Instr.Copy copy
            && copy.value() instanceof Const value
            && !constants.containsKey(copy.target())) {
          constants.put(copy.target(), value);
        } else if (instr instanceof Instr.Definition definition) {
          others.add(definition.target());
        } else if (instr instanceof Instr.Halt) {
          others.addAll(instr.uses());
        }
      }
    }
    constants.keySet().removeAll(others);
    return constants;
  }
}
