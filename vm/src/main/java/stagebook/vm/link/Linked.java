package stagebook.vm.link;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.vm.code.Instruction;

/**
 * What the linker made, and how.
 *
 * @param definitions every export by its name, in the order of the modules
 * @param code the start-up code and then the modules, patched
 */
public record Linked(
    List<Placed> modules, Map<String, Definition> definitions, List<Instruction> code) {

  /** A module, and where its code and its globals start in the whole. */
  public record Placed(Relocatable module, int codeBase, int globalBase) {
    public int base(Segment segment) {
      return switch (segment) {
        case CODE -> codeBase;
        case GLOBALS -> globalBase;
      };
    }

    /** The number that one of its relocations adds. */
    public int valueOf(Relocation.Addend addend, Map<String, Definition> definitions) {
      return switch (addend) {
        case Relocation.Base(Segment segment) -> base(segment);
        case Relocation.SymbolValue(int index) ->
            Objects.requireNonNull(definitions.get(module.symbols().get(index).name())).value();
      };
    }
  }

  /** An export, and the module that it belongs to. */
  public record Definition(LinkSymbol symbol, Placed owner) {
    /** Its final value. */
    public int value() {
      return owner.base(symbol.segment()) + symbol.value();
    }
  }

  public int globals() {
    return modules.getLast().globalBase() + modules.getLast().module().globals();
  }
}
