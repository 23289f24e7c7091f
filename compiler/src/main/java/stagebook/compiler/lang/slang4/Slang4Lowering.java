package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.base.Span;

/**
 * Lowers a lifted program to the IR: a procedure for its items, and one for each function. The
 * globals are the first words of memory.
 */
public final class Slang4Lowering {
  private final Lifted program;
  private final Storage.Shared shared;

  private Slang4Lowering(Lifted program) {
    this.program = program;
    this.shared = new Storage.Shared(program);
  }

  /** With {@code tailCalls}, a call in tail position reuses its caller's frame. */
  public static IrProgram lower(Lifted program, boolean tailCalls) {
    Slang4Lowering lowering = new Slang4Lowering(program);
    List<Procedure> procedures = new ArrayList<>(List.of(lowering.topLevel()));
    for (Routine function : program.functions()) {
      procedures.add(lowering.function(function, tailCalls ? TailCalls.of(function) : Set.of()));
    }

    return new IrProgram(
        List.copyOf(procedures),
        program.globalVariables(),
        Optional.empty(),
        program.preloaded(),
        false);
  }

  private Procedure topLevel() {
    IrBuilder out = new IrBuilder("", Span.NONE, false);
    out.reserve(program.globals().size());
    TermLowering terms = new TermLowering(program, out, new Storage(shared, out), Set.of());
    out.carried(() -> program.carried().forEach(terms::item));
    Atom result = Const.ZERO;
    for (TypedItem item : program.items()) {
      result = terms.item(item);
    }
    out.halt(new LinkedHashMap<>(Map.of(Instr.Halt.RESULT, result)));
    return out.finish();
  }

  private Procedure function(Routine function, Set<Term> tailCalls) {
    Symbol name = function.name();
    IrBuilder out =
        new IrBuilder(program.names().of(name), function.span(), program.earlier().contains(name));
    Storage storage = new Storage(shared, out);
    storage.receive(function.parameters(), function.span());
    Atom result = new TermLowering(program, out, storage, tailCalls).value(function.body());
    out.close(new Instr.Return(result, out.at(function.body().span())));
    return out.finish();
  }
}
