package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Terms;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/**
 * Moves every function to the top. What it used from around it, it now reaches through a hidden
 * first argument: in Slang.2 a static link, and from Slang.3 on a closure.
 *
 * <pre>
 * let add(n : int) : int -> int =          let add(n : int) : int -> int = closure(fun_1, n)
 *   fun (x : int) -> x + n            =>   let fun_1(closure, x : int) : int = x + closure.n
 * </pre>
 */
public final class Lifter {
  private final WholeProgram program;
  private final Map<Symbol, Captures> functions = new HashMap<>();
  private final Map<Symbol, Routine> lifted = new LinkedHashMap<>();
  private final Set<Symbol> earlier;

  /**
   * How many functions enclose each declaration. A function's body lies one deeper than its name.
   */
  private final Map<Symbol, Integer> depths = new HashMap<>();

  // The function that is being lifted.
  private Optional<Captures> current = Optional.empty();
  private Optional<Symbol> closure = Optional.empty();
  private Map<Symbol, Integer> captureIndices = Map.of();
  private int depth;
  private boolean carrying;

  private Lifter(WholeProgram program) {
    this.program = program;
    this.earlier = new HashSet<>(program.earlier());
    program.functions().forEach(function -> functions.put(function.routine().name(), function));
  }

  public static Lifted lift(WholeProgram program, Naming names) {
    return new Lifter(program).program(names);
  }

  private Lifted program(Naming names) {
    carrying = true;
    program.preloaded().blueprints().forEach(this::provideEntry);
    List<TypedItem> carried = items(program.carried());
    carrying = false;
    List<TypedItem> own = items(program.items());
    if (program.items().isEmpty() || !(program.items().getLast() instanceof TypedItem.Evaluate)) {
      own.add(new TypedItem.Evaluate(new Term.Constant(0, Type.Basic.UNIT, Span.NONE)));
    }
    program.functions().forEach(this::function);

    List<Symbol> globals = new ArrayList<>(program.preloaded().symbols());
    Stream.concat(carried.stream(), own.stream()).forEach(item -> globals.addAll(item.declared()));
    Map<Symbol, Routine> enclosing = new HashMap<>();
    functions.forEach(
        (name, function) ->
            function.parent().map(lifted::get).ifPresent(parent -> enclosing.put(name, parent)));
    List<Routine> ordered = inTextOrder();
    ordered.forEach(function -> names.of(function.name()));
    return new Lifted(
        program.level(),
        names,
        globals,
        program.preloaded().loadable(names),
        carried,
        own,
        ordered,
        enclosing,
        earlier);
  }

  private List<Routine> inTextOrder() {
    Map<Source, Integer> cells = new HashMap<>();
    program
        .functions()
        .forEach(each -> cells.putIfAbsent(each.routine().span().source(), cells.size()));
    return lifted.values().stream()
        .sorted(
            Comparator.<Routine>comparingInt(
                    each -> cells.getOrDefault(each.span().source(), cells.size()))
                .thenComparingInt(each -> each.span().start()))
        .toList();
  }

  /** Only what runs is left: a class becomes the making of its method table. */
  private List<TypedItem> items(List<TypedItem> items) {
    List<TypedItem> running = new ArrayList<>();
    for (TypedItem item : items) {
      switch (item) {
        case TypedItem.Evaluate(Term term) -> running.add(new TypedItem.Evaluate(lift(term)));
        case TypedItem.Define(Symbol global, Term value, Span span) ->
            running.add(new TypedItem.Define(global, lift(value), span));
        case TypedItem.ClassDef definition -> {
          Symbol table = definition.type().table();
          Blueprint methods = new Blueprint.OfTable(definition.type());
          Term value = new Term.Build(methods, List.of(), table.type(), table.span());
          running.add(new TypedItem.Define(table, value, table.span()));
        }
        default -> {}
      }
    }
    return running;
  }

  private void function(Captures function) {
    Routine routine = function.routine();
    Optional<Symbol> hidden = hiddenParameter(function);
    current = Optional.of(function);
    closure = hidden.filter(symbol -> symbol.kind() == Symbol.Kind.CLOSURE);
    captureIndices = new HashMap<>();
    function.variables().forEach(each -> captureIndices.put(each, captureIndices.size() + 1));
    depth = depths.getOrDefault(routine.name(), 0) + 1;
    carrying = earlier.contains(routine.name());
    routine.parameters().forEach(parameter -> depths.put(parameter, depth));
    List<Symbol> parameters =
        Stream.concat(hidden.stream(), routine.parameters().stream()).toList();
    lifted.put(
        routine.name(),
        new Routine(routine.name(), parameters, lift(routine.body()), routine.span()));
  }

  /** A method has its own already, which is {@code self}. */
  private Optional<Symbol> hiddenParameter(Captures function) {
    Symbol name = function.routine().name();
    if (function.isPlain() || name.kind() == Symbol.Kind.METHOD) {
      return Optional.empty();
    }
    return Optional.of(
        program.level().hasHeap()
            ? closureParameter(name)
            : new Symbol("link", Symbol.Kind.LINK, Type.Basic.INT, name.span()));
  }

  private static Symbol closureParameter(Symbol function) {
    return new Symbol("closure", Symbol.Kind.CLOSURE, function.type(), function.span());
  }

  private Term lift(Term term) {
    Job.checkpoint();
    term.locals().forEach(local -> depths.put(local, depth));
    boolean heapless = !program.level().hasHeap();
    return switch (term) {
      case Term.Variable variable -> value(variable.symbol(), variable.span());
      case Term.Fun fun -> closureOf(fun.routine().name(), fun.span());
      case Term.LetFunctions let -> letFunctions(let);
      case Term.Apply apply -> call(apply);
      case Term.Build ref when heapless -> lift(ref.values().getFirst());
      case Term.Deref deref when heapless ->
          new Term.Read((Term.Name) lift(deref.ref()), deref.type(), deref.span());
      case Term.Assign assign when heapless ->
          new Term.Write((Term.Name) lift(assign.ref()), lift(assign.value()), assign.span());
      case Term.Build build -> {
        provideEntry(build.blueprint());
        yield Terms.withParts(build, lift(build.parts()));
      }
      default -> Terms.withParts(term, lift(term.parts()));
    };
  }

  private List<Term> lift(List<Term> terms) {
    List<Term> all = new ArrayList<>(terms.size());
    for (Term term : terms) {
      all.add(lift(term));
    }
    return all;
  }

  /** Where the current function finds what a name stands for. */
  private Term value(Symbol symbol, Span span) {
    if (isPlain(symbol)) {
      Blueprint wrapped = Blueprint.OfClosure.ofPlain(symbol, span);
      provideEntry(wrapped);
      return new Term.Build(wrapped, List.of(), symbol.type(), span);
    }
    if (isOwn(symbol)) {
      // The closure that this call came with may be a sibling's.
      return current.orElseThrow().binding().size() == 1
          ? new Term.Variable(closure.orElseThrow(), span)
          : closureOf(symbol, span);
    }
    Integer index = captureIndices.get(symbol);
    if (index == null) {
      return new Term.Variable(symbol, span);
    }
    return program.level().hasHeap()
        ? new Term.Captured(symbol, index, span)
        : new Term.Outer(symbol, frameOf(symbol, span), span);
  }

  private Term call(Term.Apply apply) {
    if (apply.function() instanceof Term.Variable(Symbol function, Span name)
        && function.isFunction()
        && (isPlain(function) || isOwn(function) || !program.level().hasHeap())) {
      List<Term> arguments = lift(apply.arguments());
      if (!isPlain(function)) {
        arguments.addFirst(
            program.level().hasHeap()
                ? new Term.Variable(closure.orElseThrow(), name)
                : frameOf(function, name));
      }
      return new Term.Call(function, arguments, apply.type(), apply.span());
    }
    return Terms.withParts(apply, lift(apply.parts()));
  }

  /** The functions have gone to the top. Any closures stay behind, as local variables. */
  private Term letFunctions(Term.LetFunctions let) {
    let.routines().forEach(routine -> depths.put(routine.name(), depth));
    Term term = lift(let.body());
    for (Routine routine : let.routines().reversed()) {
      Symbol name = routine.name();
      if (program.level().hasHeap() && !isPlain(name)) {
        term = new Term.Let(name, closureOf(name, name.span()), term, let.type(), let.span());
      }
    }
    return term;
  }

  private Term closureOf(Symbol function, Span span) {
    List<Symbol> captures = capturesOf(function).variables();
    return new Term.Build(
        new Blueprint.OfClosure(function, function, captures, span),
        captures.stream().map(capture -> value(capture, span)).toList(),
        function.type(),
        span);
  }

  /**
   * A plain function takes no closure, so its closure enters a wrapper that drops that argument.
   */
  private void provideEntry(Blueprint blueprint) {
    if (blueprint instanceof Blueprint.OfClosure wrapped && isPlain(wrapped.function())) {
      Span span = wrapped.span();
      Type.Arrow type = (Type.Arrow) wrapped.function().type();
      List<Symbol> parameters = new ArrayList<>(List.of(closureParameter(wrapped.entry())));
      List<Term> arguments = new ArrayList<>();
      for (Type wanted : type.parameters()) {
        parameters.add(new Symbol("a" + parameters.size(), Symbol.Kind.PARAMETER, wanted, span));
        arguments.add(new Term.Variable(parameters.getLast(), span));
      }
      Term body = new Term.Call(wrapped.function(), arguments, type.result(), span);
      lifted.put(wrapped.entry(), new Routine(wrapped.entry(), parameters, body, span));
      if (carrying) {
        earlier.add(wrapped.entry());
      }
    }
  }

  /** The frame of the function in whose body a symbol is declared. */
  private Term.Frame frameOf(Symbol symbol, Span span) {
    return new Term.Frame(depth - Objects.requireNonNull(depths.get(symbol)), span);
  }

  private boolean isPlain(Symbol symbol) {
    return symbol.isFunction() && (symbol.isImported() || capturesOf(symbol).isPlain());
  }

  /** Whether a symbol is one of the functions that were declared with the current one. */
  private boolean isOwn(Symbol symbol) {
    return symbol.isFunction()
        && current.filter(function -> function.binding().contains(symbol)).isPresent();
  }

  private Captures capturesOf(Symbol function) {
    return Objects.requireNonNull(functions.get(function));
  }
}
