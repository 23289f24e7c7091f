package stagebook.compiler.lang.slang4;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.code.Role;

/**
 * Where the IR of one procedure keeps the source's variables. Most become variables of the IR. A
 * global lives in memory, and so does a Slang.2 variable that an inner function reaches through a
 * static link.
 */
final class Storage {
  /** What a frame pointer points at. A function's static link is in this word. */
  private static final Location.Slot FRAME_START =
      new Location.Slot("start", Role.TEMPORARY, 0, 0, 0, false);

  /**
   * What the procedures of a program must agree on. An outer one is lowered before its inner ones.
   */
  static final class Shared {
    private final Lifted program;
    private final Set<Symbol> escaping = new HashSet<>();
    private final Map<Symbol, Location> inMemory = new HashMap<>();

    Shared(Lifted program) {
      this.program = program;
      for (Symbol global : program.globals()) {
        inMemory.put(global, new Location.Global(program.names().of(global), inMemory.size()));
      }
      if (!program.level().hasHeap()) {
        program.functions().forEach(function -> findEscaping(function.body()));
      }
    }

    private void findEscaping(Term term) {
      if (term instanceof Term.Outer outer) {
        escaping.add(outer.symbol());
      }
      term.parts().forEach(this::findEscaping);
    }
  }

  private final Shared shared;
  private final IrBuilder out;
  private final Map<Symbol, Var> variables = new HashMap<>();
  private List<Symbol> parameters = List.of();

  Storage(Shared shared, IrBuilder out) {
    this.shared = shared;
    this.out = out;
  }

  /** Takes a function's arguments, which arrive in its frame. */
  void receive(List<Symbol> symbols, Span span) {
    parameters = symbols;
    for (Symbol symbol : symbols) {
      boolean link = symbol.kind() == Symbol.Kind.LINK;
      Location.Slot slot =
          out.parameter(
              nameOf(symbol), link ? Role.STATIC_LINK : Role.ARGUMENT, 0, isPointer(symbol));
      if (shared.escaping.contains(symbol)) {
        shared.inMemory.put(symbol, slot);
      } else if (!isNameless(symbol)) {
        out.add(new Instr.Load(variable(symbol, Role.ARGUMENT), slot, out.at(span)));
      }
    }
  }

  /** Gives a variable its first value. */
  void declare(Symbol symbol, Atom value, Span span) {
    if (shared.escaping.contains(symbol)) {
      shared.inMemory.put(symbol, out.slot(symbol.name(), Role.LOCAL, 1, 0));
    } else if (!symbol.isGlobal()) {
      variable(symbol, Role.LOCAL);
    }
    write(new Term.Variable(symbol, span), value, span);
  }

  /** The parameter of {@code ()}, which nothing can read. */
  static boolean isNameless(Symbol symbol) {
    return symbol.name().isEmpty();
  }

  Atom read(Term.Name name) {
    Var variable = inVariable(name);
    return variable != null
        ? variable
        : out.load(location(name), isPointer(name.symbol()), name.span());
  }

  void write(Term.Name name, Atom value, Span span) {
    Var variable = inVariable(name);
    if (variable != null) {
      out.copy(variable, value, span);
    } else {
      out.add(new Instr.Store(location(name), value, out.at(span)));
    }
  }

  /** The address of this procedure's frame, or of one that its static links lead to. */
  Atom frame(Term.Frame frame) {
    if (frame.links() == 0) {
      Var own = out.temporary();
      out.add(new Instr.AddressOf(own, FRAME_START, out.at(frame.span())));
      return own;
    }
    Atom address = hiddenArgument();
    for (int link = 1; link < frame.links(); link++) {
      address = out.load(new Location.Pointed(address), frame.span());
    }
    return address;
  }

  private @Nullable Var inVariable(Term.Name name) {
    return name instanceof Term.Variable ? variables.get(name.symbol()) : null;
  }

  private Location location(Term.Name name) {
    return switch (name) {
      case Term.Variable variable -> home(variable.symbol());
      case Term.Captured captured -> new Location.Field(hiddenArgument(), captured.index() + 1);
      case Term.Outer outer -> {
        Const offset = new Const(((Location.Slot) home(outer.symbol())).offset());
        yield new Location.Pointed(
            out.binary(BinaryOp.ADD, frame(outer.frame()), offset, outer.span()));
      }
    };
  }

  private Location home(Symbol symbol) {
    return Objects.requireNonNull(shared.inMemory.get(symbol), () -> symbol + " has no place");
  }

  private Var hiddenArgument() {
    return Objects.requireNonNull(variables.get(parameters.getFirst()));
  }

  private Var variable(Symbol symbol, Role role) {
    Var variable = out.variable(nameOf(symbol), role, 0, isPointer(symbol));
    variables.put(symbol, variable);
    return variable;
  }

  private boolean isPointer(Symbol symbol) {
    return shared.program.isPointer(symbol.type());
  }

  private static String nameOf(Symbol symbol) {
    return symbol.name().isEmpty() ? "_" : symbol.name();
  }
}
