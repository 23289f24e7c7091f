package stagebook.vm.link;

import java.util.List;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;

/**
 * A compiled module: its {@code _Main} and then its functions, with the code and the globals both
 * numbered from 0.
 *
 * @param name the file or cell, as errors and views call it
 * @param assembly has numbers for all operands. That of an import is 0
 * @param globals how many it has. An import takes none
 * @param relocations one for each operand that is a code address or a global
 */
public record Relocatable(
    String name,
    Assembly assembly,
    int globals,
    List<LinkSymbol> symbols,
    List<Relocation> relocations) {

  public List<Instruction> code() {
    return assembly.instructions();
  }

  public int size(Segment segment) {
    return switch (segment) {
      case CODE -> code().size();
      case GLOBALS -> globals;
    };
  }

  public List<LinkSymbol> exports() {
    return symbols.stream().filter(symbol -> !symbol.isImport()).toList();
  }

  public List<LinkSymbol> imports() {
    return symbols.stream().filter(LinkSymbol::isImport).toList();
  }

  /** What a relocation adds, in words: a base, or a symbol's name. */
  public String nameOf(Relocation.Addend addend) {
    return switch (addend) {
      case Relocation.Base(Segment segment) -> segment.base();
      case Relocation.SymbolValue(int index) -> symbols.get(index).name();
    };
  }

  /** The instruction at an index, in the machine's plain spelling. */
  public String spell(int index) {
    return assembly.instructionSet().notation().spell(code().get(index));
  }
}
