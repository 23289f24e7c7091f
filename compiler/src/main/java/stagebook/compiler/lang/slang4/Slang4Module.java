package stagebook.compiler.lang.slang4;

import java.util.List;
import stagebook.compiler.lang.slang4.typed.Checked;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.vm.code.Assembly;
import stagebook.vm.link.ModuleAssembler;
import stagebook.vm.link.Relocatable;
import stagebook.vm.link.Segment;

/** Makes a program's code a module, whose symbols are its imports and exports. */
public final class Slang4Module {
  private Slang4Module() {}

  /** The module of code from {@link Vsm2Generator#withoutStartUp}. */
  public static Relocatable of(String name, Checked program, Naming names, Assembly code) {
    return ModuleAssembler.assemble(
        name, code, program.shared().stream().map(symbol -> shared(symbol, names)).toList());
  }

  /** The labels that other modules may call, which an optimiser must therefore keep. */
  public static List<String> entries(Checked program, Naming names) {
    return program.exports().stream().filter(Symbol::isFunction).map(names::of).toList();
  }

  private static ModuleAssembler.Shared shared(Symbol symbol, Naming names) {
    return new ModuleAssembler.Shared(
        symbol.name(),
        names.of(symbol),
        symbol.isFunction() ? Segment.CODE : Segment.GLOBALS,
        Signatures.of(symbol),
        symbol.span());
  }
}
