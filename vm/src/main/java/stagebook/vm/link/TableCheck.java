package stagebook.vm.link;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.machines.vsm2.Vsm2;

/**
 * Sees that the tables of a module from a file agree with its code, so that all else may trust
 * them.
 */
final class TableCheck {
  private final Relocatable module;
  private final Set<String> names = new HashSet<>();
  private final BitSet relocated = new BitSet();

  private TableCheck(Relocatable module) {
    this.module = module;
  }

  static void check(Relocatable module, TypeTexts types) {
    TableCheck check = new TableCheck(module);
    check.globals();
    module.symbols().forEach(symbol -> check.symbol(symbol, types));
    for (int index = 0; index < module.relocations().size(); index++) {
      check.relocation("relocation " + index, module.relocations().get(index));
    }
    check.nothingIsLeftOut();
  }

  private void globals() {
    long globals = Integer.toUnsignedLong(module.globals());
    if (globals > Vsm2.STACK_WORDS) {
      throw damaged("it counts " + Words.count(globals, "global") + ", more than the stack holds");
    }
  }

  private void symbol(LinkSymbol symbol, TypeTexts types) {
    String what = "the symbol " + Words.quote(symbol.name());
    if (!names.add(symbol.name())) {
      throw damaged(what + " stands twice in its table");
    }
    if (!symbol.isImport()) {
      requireInside(what + " has the value " + symbol.value(), symbol.value(), symbol.segment());
    }
    Optional<String> fault = types.fault(symbol);
    if (fault.isPresent()) {
      throw damaged(what + " has the type " + Words.quote(symbol.type()) + ": " + fault.get());
    }
  }

  private void relocation(String what, Relocation relocation) {
    Job.checkpoint();
    int index = relocation.instruction();
    requireInside(what + " is for instruction " + index, index, Segment.CODE);
    String instruction = LinkErrors.instruction(module, index);
    Optional<Segment> wanted = Segment.of(module.code().get(index).op());
    if (wanted.isEmpty()) {
      throw damaged(what + " is for " + instruction + ", which has no address or global to patch");
    }
    if (wanted.get() != segmentOf(what, relocation.addend())) {
      throw damaged(
          what
              + " adds "
              + Words.quote(module.nameOf(relocation.addend()))
              + " to "
              + instruction
              + ", which needs the "
              + wanted.get().base()
              + " or a "
              + wanted.get().symbolKind());
    }
    if (relocation.addend() instanceof Relocation.Base) {
      requireInside(
          instruction + " points outside the module",
          module.code().get(index).number(0),
          wanted.get());
    }
    if (relocated.get(index)) {
      throw damaged(instruction + " has two relocations");
    }
    relocated.set(index);
  }

  private Segment segmentOf(String what, Relocation.Addend addend) {
    return switch (addend) {
      case Relocation.Base(Segment segment) -> segment;
      case Relocation.SymbolValue(int index) -> {
        int symbols = module.symbols().size();
        if (index >= symbols) {
          throw damaged(what + " adds symbol " + index + "; there " + are(symbols, "symbol"));
        }
        yield module.symbols().get(index).segment();
      }
    };
  }

  /** An operand that stayed as it is would point into whichever module came first. */
  private void nothingIsLeftOut() {
    for (int index = 0; index < module.code().size(); index++) {
      if (!relocated.get(index) && Segment.of(module.code().get(index).op()).isPresent()) {
        throw damaged(LinkErrors.instruction(module, index) + " has no relocation");
      }
    }
  }

  private void requireInside(String claim, int place, Segment segment) {
    int size = module.size(segment);
    if (place < 0 || place >= size) {
      throw damaged(
          claim + "; there " + are(size, segment == Segment.CODE ? "instruction" : "global"));
    }
  }

  private static String are(int count, String noun) {
    return (count == 1 ? "is " : "are ") + Words.count(count, noun);
  }

  private Rejected damaged(String reason) {
    return LinkErrors.damaged(module.name(), reason);
  }
}
