package stagebook.vm.link;

import static stagebook.vm.machines.vsm2.Vsm2Op.CALL;
import static stagebook.vm.machines.vsm2.Vsm2Op.HLT;
import static stagebook.vm.machines.vsm2.Vsm2Op.LOCALS;
import static stagebook.vm.machines.vsm2.Vsm2Op.POP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.link.Linked.Definition;
import stagebook.vm.link.Linked.Placed;
import stagebook.vm.machines.vsm2.Vsm2;

/**
 * Joins modules into one program. The first pass gives each module its place, and so each export
 * its final value. The second copies the code, and patches every operand that has a relocation.
 *
 * <pre>
 *   code      locals G; call A; pop; call B; hlt | module A | module B
 *   globals   those of A | those of B
 * </pre>
 */
public final class Linker {
  private final List<Placed> placed = new ArrayList<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final List<Instruction> code = new ArrayList<>();
  private int codeSize;
  private int globals;

  private Linker() {}

  /** Links one module or more, which will run in the order given. */
  public static Linked link(List<Relocatable> modules, TypeTexts types) {
    modules.forEach(module -> module.assembly().checkWritable());
    Linker linker = new Linker();
    linker.place(modules);
    linker.placed.forEach(linker::define);

    linker.placed.forEach(linker::findImports);
    linker.placed.forEach(module -> linker.matchImports(module, types));

    linker.startUp();
    linker.placed.forEach(linker::copyAndPatch);
    return new Linked(
        List.copyOf(linker.placed),
        Collections.unmodifiableMap(linker.definitions),
        List.copyOf(linker.code));
  }

  private void place(List<Relocatable> modules) {
    // The start-up code has a call for each module, and a pop or the hlt after it.
    boolean hasGlobals = modules.stream().anyMatch(module -> module.globals() > 0);
    codeSize = (hasGlobals ? 1 : 0) + 2 * modules.size();
    for (Relocatable module : modules) {
      placed.add(new Placed(module, codeSize, globals));
      codeSize += module.code().size();
      globals += module.globals();
      if (globals > Vsm2.STACK_WORDS) {
        throw LinkErrors.tooManyGlobals(module, globals);
      }
    }
  }

  private void define(Placed owner) {
    for (LinkSymbol export : owner.module().exports()) {
      Definition definition = new Definition(export, owner);
      Definition earlier = definitions.putIfAbsent(export.name(), definition);
      if (earlier != null) {
        throw LinkErrors.duplicate(earlier, definition);
      }
    }
  }

  /** Only an earlier module will do, so that no variable is read before it is set. */
  private void findImports(Placed user) {
    for (LinkSymbol wanted : user.module().imports()) {
      Definition found = definitions.get(wanted.name());
      if (found == null) {
        throw LinkErrors.undefined(wanted, user, placed);
      }
      if (found.owner().codeBase() > user.codeBase()) {
        throw LinkErrors.definedTooLate(wanted, user, found.owner());
      }
    }
  }

  private void matchImports(Placed user, TypeTexts types) {
    for (LinkSymbol wanted : user.module().imports()) {
      Definition found = Objects.requireNonNull(definitions.get(wanted.name()));
      if (found.symbol().segment() != wanted.segment()
          || !types.same(found.symbol().type(), wanted.type())) {
        throw LinkErrors.mismatched(wanted, user, found);
      }
    }
  }

  private void startUp() {
    if (globals > 0) {
      Origin origin = Origin.of(Span.NONE, Words.count(globals, "global"));
      code.add(Instruction.of(origin, LOCALS, Operand.of(globals)));
    }
    for (int at = 0; at < placed.size(); at++) {
      Origin origin = Origin.of(Span.NONE, placed.get(at).module().name());
      code.add(Instruction.of(origin, CALL, Operand.of(placed.get(at).codeBase())));
      code.add(Instruction.of(Origin.NONE, at + 1 < placed.size() ? POP : HLT));
    }
  }

  private void copyAndPatch(Placed owner) {
    code.addAll(owner.module().code());
    for (Relocation relocation : owner.module().relocations()) {
      Job.checkpoint();
      int address = owner.codeBase() + relocation.instruction();
      Instruction before = code.get(address);
      long operand = (long) before.number(0) + owner.valueOf(relocation.addend(), definitions);
      Segment segment = Segment.of(before.op()).orElseThrow();
      if (operand >= (segment == Segment.CODE ? codeSize : globals)) {
        throw LinkErrors.patchedOutside(owner.module(), relocation);
      }
      code.set(address, before.withOperand(0, Operand.of(operand)));
    }
  }
}
