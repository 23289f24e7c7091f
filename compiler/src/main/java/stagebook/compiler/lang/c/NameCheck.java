package stagebook.compiler.lang.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Role;

/**
 * Finds what each name means, and gives each parameter and local its offset. Following the calls
 * also finds which definitions of earlier cells a cell reaches.
 */
public final class NameCheck {
  private final Dialect dialect;
  private final CAdvice advice;
  private final Unit unit;
  private final Map<String, FunctionDef> earlierFunctions;
  private final Map<String, FunctionDef> ownFunctions = new LinkedHashMap<>();
  private final Map<String, Declaration> globals = new LinkedHashMap<>();
  private final Set<String> reached = new HashSet<>();
  private final Deque<FunctionDef> unchecked = new ArrayDeque<>();
  private final IdentityHashMap<Expr.Name, Declaration> uses = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, Symbol> locals = new IdentityHashMap<>();
  private final Set<String> usedGlobals = new HashSet<>();
  private final Frame frame = new Frame();

  /** In a function with types, a local may have a parameter's name. */
  private Set<Declaration> hideable = Set.of();

  public NameCheck(
      Dialect dialect,
      CAdvice advice,
      Unit unit,
      Map<String, FunctionDef> earlierFunctions,
      List<Declaration> earlierGlobals) {
    this.dialect = dialect;
    this.advice = advice;
    this.unit = unit;
    this.earlierFunctions = earlierFunctions;
    earlierGlobals.forEach(global -> globals.put(global.name(), global));
    unit.globals().forEach(global -> globals.put(global.name(), global));
    unit.functions().forEach(function -> ownFunctions.putIfAbsent(function.name(), function));
  }

  public Names check() {
    Map<String, Declaration> declared = new HashMap<>();
    for (Node item : unit.items()) {
      if (item instanceof Declaration global) {
        checkDeclaration(global, Optional.ofNullable(declared.put(global.name(), global)));
      } else if (item instanceof FunctionDef function) {
        checkHeading(function);
        visit(function);
      }
    }
    EntryPoint entry = EntryPoint.of(unit, this::find);
    if (ownFunctions.putIfAbsent(entry.function().name(), entry.function()) == null) {
      visit(entry.function());
    }
    while (!unchecked.isEmpty()) {
      recheck(unchecked.remove());
    }
    Map<String, FunctionDef> functions = new LinkedHashMap<>(earlierFunctions);
    functions.keySet().retainAll(reached);
    functions.putAll(ownFunctions);
    return new Names(
        dialect, functions, entry.function(), entry.hasResult(), uses, locals, usedGlobals);
  }

  /** An earlier function was right once, but what it calls may have been defined anew. */
  private void recheck(FunctionDef earlier) {
    try {
      visit(earlier);
    } catch (Rejected rejected) {
      throw inEarlier(earlier, rejected);
    }
  }

  /** A fault, with the note that it lies in a function of an earlier cell. */
  public static Rejected inEarlier(FunctionDef earlier, Rejected rejected) {
    String note = "in " + earlier.name() + ", which an earlier cell defined";
    return new Rejected(rejected.diagnostic().withNotes(List.of(note)));
  }

  private void visit(Node node) {
    Job.checkpoint();
    switch (node) {
      case FunctionDef function ->
          frame.inScope(
              () -> {
                hideable = Set.of();
                function.parameters().forEach(parameter -> declare(parameter, Role.ARGUMENT));
                hideable = function.hasTypes() ? Set.copyOf(function.parameters()) : Set.of();
                visit(function.body());
              });
      case Stmt.Block block -> frame.inScope(() -> block.body().forEach(this::visit));
      case Declaration local -> declare(local, Role.LOCAL);
      case Expr.Name name -> uses.put(name, lookUp(name));
      case Expr.Call call -> {
        checkCall(call);
        call.arguments().forEach(this::visit);
      }
      default -> node.parts().forEach(this::visit);
    }
  }

  private void declare(Declaration variable, Role role) {
    if (role == Role.LOCAL || !dialect.mayRedeclare()) {
      checkDeclaration(
          variable, frame.find(variable.name()).filter(old -> !hideable.contains(old)));
    }
    locals.put(variable, frame.declare(variable, role));
  }

  private void checkDeclaration(Declaration variable, Optional<Declaration> before) {
    if (before.isPresent() && !dialect.mayRedeclare()) {
      throw twice(variable.name(), variable.nameSpan(), "declared", before.get().span());
    }
    if (variable.type() instanceof Type.Array array && array.element() instanceof Type.Array) {
      throw Rejected.at(
          variable.nameSpan(),
          "micro-C has no arrays of arrays",
          "use one array and index it with row * columns + column, or an array of pointers");
    }
  }

  private void checkHeading(FunctionDef function) {
    FunctionDef first = find(function.name()).orElseThrow();
    if (!first.nameSpan().equals(function.nameSpan())) {
      throw twice(function.name(), function.nameSpan(), "defined", first.span());
    }
    if (dialect.printers().contains(function.name())) {
      throw Rejected.at(
          function.nameSpan(),
          Words.quote(function.name()) + " is built in",
          "give this function another name");
    }
    if (function.name().equals(FunctionDef.MAIN)
        && !function.parameters().isEmpty()
        && !dialect.mainTakesArguments()) {
      throw Rejected.at(
          function.nameSpan(),
          "'main' cannot have formals",
          "nothing is passed to it; write main()");
    }
  }

  private static Rejected twice(String name, Span second, String verb, Span first) {
    return Rejected.at(
        second,
        Words.quote(name) + " is " + verb + " twice",
        "the first is on line " + first.line() + "; rename or remove one of them");
  }

  private Declaration lookUp(Expr.Name use) {
    Optional<Declaration> local = frame.find(use.name());
    if (local.isPresent()) {
      return local.get();
    }
    Declaration global = globals.get(use.name());
    if (global != null) {
      usedGlobals.add(use.name());
      return global;
    }
    List<String> known = new ArrayList<>(frame.names());
    known.addAll(globals.keySet());
    String otherwise =
        find(use.name()).isPresent() || dialect.printers().contains(use.name())
            ? "it is a function; call it with " + use.name() + "(...)"
            : "declare it first: int " + Words.shorten(use.name(), 40) + ";";
    throw Rejected.at(
        use.span(),
        "no variable called " + Words.quote(use.name()) + " is declared here",
        advice.onName(use.name()).orElseGet(() -> NearMiss.hint(use.name(), known, otherwise)));
  }

  private Optional<FunctionDef> find(String name) {
    return Optional.ofNullable(ownFunctions.getOrDefault(name, earlierFunctions.get(name)));
  }

  private void checkCall(Expr.Call call) {
    String name = call.function();
    Span place =
        call.span().source().span(call.span().start(), call.span().start() + name.length());
    if (dialect.printers().contains(name) && find(name).isEmpty()) {
      throw wrongCount(call, place, 1, "print each value with a call of its own");
    }
    FunctionDef callee = find(name).orElseThrow(() -> undefined(name, place));
    if (callee.parameters().size() != call.arguments().size()) {
      throw wrongCount(
          call,
          place,
          callee.parameters().size(),
          "it is defined as " + Words.shorten(callee.heading(), 80));
    }
    if (!ownFunctions.containsKey(name) && reached.add(name)) {
      unchecked.add(callee);
    }
  }

  private Rejected undefined(String name, Span place) {
    List<String> known = new ArrayList<>(dialect.printers());
    known.addAll(ownFunctions.keySet());
    known.addAll(earlierFunctions.keySet());
    String otherwise =
        unit.isCell()
            ? "define it in this cell or an earlier one"
            : "define it anywhere in this file";
    return Rejected.at(
        place,
        "no function called " + Words.quote(name) + " is defined",
        advice.onName(name).orElseGet(() -> NearMiss.hint(name, known, otherwise)));
  }

  private static Rejected wrongCount(Expr.Call call, Span place, int wanted, String hint) {
    return Rejected.at(
        place,
        Words.quote(call.function())
            + " takes "
            + Words.count(wanted, "argument")
            + ", but is given "
            + call.arguments().size(),
        hint);
  }
}
