package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.machines.mcvm.Mcvm;

/**
 * MicroC and micro-C in the IR. The top level sets up the globals, which lie in memory at the
 * addresses that they have on every engine, and calls the entry function.
 */
public final class CLowering {

  private CLowering() {}

  public static IrProgram lower(CheckedC program) {
    List<Procedure> procedures = new ArrayList<>(List.of(topLevel(program)));
    program
        .functions()
        .forEach(function -> procedures.add(FunctionLowering.lower(program, function)));
    Dialect dialect = program.dialect();
    // MicroC has no addresses, so only its count of calls may stop a recursion, as on mcvm.
    return new IrProgram(
        List.copyOf(procedures),
        program.globalVariables(),
        dialect.hasAddresses()
            ? Optional.empty()
            : Optional.of(new IrProgram.Bounds(dialect.maxCalls(), Mcvm.MAX_STACK)));
  }

  private static Procedure topLevel(CheckedC program) {
    IrBuilder out = new IrBuilder("", Span.NONE, false);
    out.reserve(program.globalWords());
    for (Global global : program.globals()) {
      if (global.carried().isPresent()) {
        out.carried(() -> start(global, global.symbol().first(), out));
      } else {
        start(global, global.symbol().offset(), out);
      }
    }
    List<Atom> arguments = new ArrayList<>();
    for (Declaration parameter : program.entry().parameters()) {
      Var argument = out.temporary();
      out.add(new Instr.Input(argument, arguments.size(), out.at(parameter.span())));
      arguments.add(argument);
    }
    Var result = out.call(program.entry().name(), arguments, Span.NONE);
    out.halt(
        new LinkedHashMap<>(program.hasResult() ? Map.of(Instr.Halt.RESULT, result) : Map.of()));
    return out.finish();
  }

  /** Stores those of a global's words, from an address up, that do not start at 0. */
  private static void start(Global global, int from, IrBuilder out) {
    Symbol symbol = global.symbol();
    for (int address = from; address <= symbol.offset(); address++) {
      if (global.start(address) != 0) {
        String name =
            symbol.name()
                + (address < symbol.offset() ? "[" + (address - symbol.first()) + "]" : "");
        out.add(
            new Instr.Store(
                new Location.Global(name, address),
                new Const(global.start(address)),
                out.at(Span.NONE)));
      }
    }
  }
}
