package stagebook.compiler.lang.slang4;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.lang.slang4.values.Datum;
import stagebook.compiler.lang.slang4.values.DatumHeap;
import stagebook.compiler.lang.slang4.values.Environment;
import stagebook.compiler.lang.slang4.values.InterpreterState;
import stagebook.compiler.lang.slang4.values.Sentences;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Opcode.Flow;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Interpreter;
import stagebook.vm.run.Narration;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/**
 * Runs a program by walking its tree. This is the definition that the machines must agree with.
 *
 * <p>{@link #reduce} stops short of a call that a term ends with, and hands it back. The call that
 * is running then makes it in its own place, so a loop of tail calls needs no stack.
 */
public final class Slang4Interpreter extends Interpreter {
  /** The most active calls. */
  public static final int MOST_CALLS = 250_000;

  /** What a term comes to: a value, or a call that is still to be made. */
  private sealed interface Outcome {}

  private record Done(Datum value) implements Outcome {}

  private record Pending(Captures function, Environment variables, Span site) implements Outcome {}

  /** Carries an exception's number out to the innermost {@code try}. */
  private static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int number;
    final transient Span span;

    Raised(int number, Span span) {
      super(null, null, false, false);
      this.number = number;
      this.span = span;
    }
  }

  private final WholeProgram program;
  private final Naming names;
  private final Map<Symbol, Captures> functions = new HashMap<>();
  private final Map<Symbol, Blueprint> closures = new HashMap<>();
  private final InterpreterState state;
  private final DatumHeap heap;
  private int handlers;
  private int argumentsRead;
  private Datum result = Datum.UNIT;

  public Slang4Interpreter(WholeProgram program, Naming names, Run run) {
    super(run);
    this.program = program;
    this.names = names;
    this.state = new InterpreterState(program.level().hasHeap(), names);
    this.heap = new DatumHeap(state::roots);
    for (Captures function : program.functions()) {
      Symbol name = function.routine().name();
      functions.put(name, function);
      closures.put(
          name,
          function.isPlain()
              ? Blueprint.OfClosure.ofPlain(name, name.span())
              : new Blueprint.OfClosure(name, name, function.variables(), name.span()));
    }
  }

  @Override
  protected void evaluateProgram() {
    Iterator<Datum> values = heap.load(program.preloaded().image()).iterator();
    program.preloaded().symbols().forEach(global -> state.define(global, values.next()));
    program.carried().forEach(this::item);
    for (TypedItem item : program.items()) {
      result = item(item);
    }
  }

  private Datum item(TypedItem item) {
    Datum value = item.evaluated().map(term -> value(term, Environment.EMPTY)).orElse(Datum.UNIT);
    if (item instanceof TypedItem.Define define) {
      state.define(define.global(), value);
      told("Let", item.span(), Environment.EMPTY, () -> Sentences.bind(define.global(), value));
    } else if (item instanceof TypedItem.ClassDef definition) {
      state.define(definition.type().table(), heap.make(new Blueprint.OfTable(definition.type())));
      told("Class", item.span(), Environment.EMPTY, () -> Sentences.table(definition.type()));
    }
    return item instanceof TypedItem.Evaluate ? value : Datum.UNIT;
  }

  private Datum value(Term term, Environment env) {
    return complete(reduce(term, env), env);
  }

  /** Makes any call that is pending, and each tail call that follows from it, in one frame. */
  private Datum complete(Outcome outcome, Environment env) {
    if (!(outcome instanceof Pending first)) {
      return ((Done) outcome).value();
    }
    if (activeCalls() >= MOST_CALLS) {
      throw Faults.tooManyCalls(MOST_CALLS).orAt(first.site());
    }
    Outcome last = enter(first, Flow.CALL, Narration::call);
    while (last instanceof Pending next) {
      leave();
      last = enter(next, Flow.TAIL_CALL, Sentences::tailCall);
    }
    Datum value = ((Done) last).value();
    String function = leave();
    state.see(env, value);
    if (step(first.site())) {
      tell("Return", Sentences.leave(function, value));
    }
    return value;
  }

  private Outcome enter(Pending call, Flow flow, UnaryOperator<String> sentence) {
    Routine routine = call.function().routine();
    String name = names.of(routine.name());
    enterCall(name, call.site());
    state.push(call.function(), call.variables());
    if (step(call.site())) {
      tell("Call", sentence.apply(name), flow);
    }
    return reduce(routine.body(), call.variables());
  }

  private String leave() {
    leaveCall();
    return state.pop();
  }

  private Outcome reduce(Term term, Environment env) {
    return switch (term) {
      case Term.Constant constant ->
          done(term, env, new Datum.Plain(constant.value(), term.type()));
      case Term.Input input -> done(term, env, Datum.of(nextArgument(term.span())));
      case Term.Variable variable -> done(term, env, lookUp(variable.symbol(), env));
      case Term.Fun fun -> done(term, env, closure(fun.routine().name(), env));
      case Term.Build build ->
          done(term, env, heap.make(build.blueprint(), values(build.values(), env)));
      case Term.Field field -> done(term, env, object(field.target(), env).get(field.index() - 1));
      case Term.Deref deref -> done(term, env, object(deref.ref(), env).get(0));
      case Term.Ascribe ascribe -> reduce(ascribe.value(), env);
      case Term.Binary binary -> binary(binary, env);
      case Term.Unary unary -> {
        int operand = number(unary.operand(), env);
        yield done(
            term, env, unary.op() == Prefix.NOT ? Datum.of(operand == 0) : Datum.of(-operand));
      }
      case Term.Print print -> {
        String text = new Datum.Plain(number(print.value(), env), print.value().type()).toString();
        run.print(text + "\n");
        told("Print", term.span(), env, () -> Narration.print(text));
        yield new Done(Datum.UNIT);
      }
      case Term.Assign assign -> {
        Datum.Compound ref = object(assign.ref(), env);
        ref.set(0, value(assign.value(), env));
        told("Assign", term.span(), env, () -> Sentences.assign(assign, ref.get(0)));
        yield new Done(Datum.UNIT);
      }
      case Term.Sequence sequence -> {
        sequence.steps().subList(0, sequence.steps().size() - 1).forEach(step -> value(step, env));
        yield reduce(sequence.steps().getLast(), env);
      }
      case Term.If choice ->
          reduce(holds(choice.condition(), term, env) ? choice.then() : choice.otherwise(), env);
      case Term.While loop -> {
        while (holds(loop.condition(), term, env)) {
          value(loop.body(), env);
        }
        yield new Done(Datum.UNIT);
      }
      case Term.Let let -> bind("Let", let.symbol(), value(let.value(), env), let.body(), env);
      case Term.LetFunctions let ->
          reduce(let.body(), withClosures(let.routines().getFirst().name(), env));
      case Term.Case choice -> {
        Datum.Compound sum = object(choice.subject(), env);
        Term.Arm arm = ((Blueprint.OfSum) sum.blueprint()).left() ? choice.left() : choice.right();
        yield bind("Case", arm.parameter(), sum.get(1), arm.body(), env);
      }
      case Term.Raise raise -> throw raised(number(raise.value(), env), term.span(), env);
      case Term.Try attempt -> attempt(attempt, env);
      case Term.Apply apply -> apply(apply, env);
      case Term.Call call ->
          pending(call.function(), Environment.EMPTY, values(call.arguments(), env), term, env);
      case Term.Send send -> {
        Datum[] arguments = values(send.parts(), env);
        ClassType own = ((Blueprint.OfInstance) ((Datum.Compound) arguments[0]).blueprint()).type();
        yield pending(
            own.methods().get(send.index() - 1).code(), Environment.EMPTY, arguments, term, env);
      }
      case Term.Explicit lifted -> throw new IllegalStateException("the program is lifted");
    };
  }

  private Outcome binary(Term.Binary binary, Environment env) {
    Infix op = binary.op();
    if (op == Infix.AND || op == Infix.OR) {
      boolean left = holds(binary.left(), binary, env);
      return left == (op == Infix.AND) ? reduce(binary.right(), env) : new Done(Datum.of(left));
    }
    int a = number(binary.left(), env);
    int b = number(binary.right(), env);
    Datum value =
        switch (op) {
          case PLUS -> Datum.of(a + b);
          case MINUS -> Datum.of(a - b);
          case TIMES -> Datum.of(a * b);
          case DIVIDE -> Datum.of(a / divisor(b, binary));
          case MOD -> Datum.of(a % divisor(b, binary));
          case EQUAL -> Datum.of(a == b);
          case UNEQUAL -> Datum.of(a != b);
          // The machines subtract and test the sign, so a difference that wraps decides here too.
          case LESS -> Datum.of(a - b < 0);
          case AT_LEAST -> Datum.of(a - b >= 0);
          case GREATER -> Datum.of(b - a < 0);
          case AT_MOST -> Datum.of(b - a >= 0);
          case AND, OR -> throw new IllegalStateException(op + " may skip its right side");
        };
    told("Binary", binary.span(), env, () -> Sentences.operation(binary, a, b, value));
    return new Done(value);
  }

  private Outcome attempt(Term.Try attempt, Environment env) {
    int calls = activeCalls();
    int outer = handlers++;
    state.setHandler(attempt.span());
    told("Try", attempt.span(), env, () -> Sentences.TRY);
    Raised raised;
    try {
      Datum value = value(attempt.body(), env);
      state.removeHandler();
      return new Done(value);
    } catch (Raised caught) {
      raised = caught;
    } finally {
      handlers = outer;
    }
    while (activeCalls() > calls) {
      String function = leave();
      if (step(raised.span)) {
        tell("Unwind", Sentences.unwind(function, raised.number), Flow.RAISE);
      }
    }
    state.removeHandler();
    Term.Arm arm = attempt.handler();
    Environment inner = env.with(arm.parameter(), Datum.of(raised.number));
    state.see(inner);
    if (step(arm.parameter().span())) {
      tell("Handle", Sentences.bind(arm.parameter(), Datum.of(raised.number)), Flow.RAISE);
    }
    return reduce(arm.body(), inner);
  }

  private RuntimeException raised(int number, Span span, Environment env) {
    if (handlers == 0) {
      return Faults.uncaughtException(number).orAt(span);
    }
    told("Raise", span, env, () -> Sentences.raise(number));
    return new Raised(number, span);
  }

  private Outcome apply(Term.Apply apply, Environment env) {
    if (apply.function() instanceof Term.Variable(Symbol name, Span span)
        && name.isFunction()
        && function(name).isPlain()) {
      return pending(name, Environment.EMPTY, values(apply.arguments(), env), apply, env);
    }
    Datum.Compound closure = object(apply.function(), env);
    Symbol name = ((Blueprint.OfClosure) closure.blueprint()).function();
    Captures function = function(name);
    Environment captured = Environment.EMPTY;
    for (int at = 0; at < closure.size(); at++) {
      captured = captured.with(function.variables().get(at), closure.get(at));
    }
    captured =
        function.binding().size() == 1
            ? captured.with(name, closure)
            : withClosures(name, captured);
    Pending call = pending(name, captured, values(apply.arguments(), env), apply, env);
    // In Slang.2 a function reaches into the frame that declared it, so that frame must stay.
    return !program.level().hasHeap() && function.parent().equals(state.running())
        ? new Done(complete(call, env))
        : call;
  }

  private Pending pending(
      Symbol name, Environment captured, Datum[] arguments, Term call, Environment env) {
    state.see(env);
    Captures function = function(name);
    Environment variables = captured;
    for (int at = 0; at < arguments.length; at++) {
      variables = variables.with(function.routine().parameters().get(at), arguments[at]);
    }
    return new Pending(function, variables, call.span());
  }

  /** Adds the functions of a binding, unless they capture nothing and so need no closures. */
  private Environment withClosures(Symbol member, Environment env) {
    Environment inner = env;
    for (Symbol name :
        function(member).isPlain() ? List.<Symbol>of() : function(member).binding()) {
      inner = inner.with(name, closure(name, env));
    }
    return inner;
  }

  private Datum closure(Symbol name, Environment env) {
    Datum[] captured =
        function(name).variables().stream().map(each -> lookUp(each, env)).toArray(Datum[]::new);
    return heap.make(Objects.requireNonNull(closures.get(name)), captured);
  }

  private Datum lookUp(Symbol symbol, Environment env) {
    Datum found = symbol.isGlobal() ? state.global(symbol) : env.find(symbol);
    return found != null ? found : closure(symbol, env); // Only a plain function is in no scope.
  }

  private Outcome bind(String action, Symbol variable, Datum value, Term body, Environment env) {
    Environment inner = env.with(variable, value);
    told(action, variable.span(), inner, () -> Sentences.bind(variable, value));
    return reduce(body, inner);
  }

  private boolean holds(Term condition, Term owner, Environment env) {
    boolean holds = number(condition, env) != 0;
    told(owner.getClass().getSimpleName(), owner.span(), env, () -> Sentences.test(owner, holds));
    return holds;
  }

  private int nextArgument(Span span) {
    if (argumentsRead == run.arguments().size()) {
      throw Faults.noArgumentLeft(argumentsRead).orAt(span);
    }
    return run.arguments().get(argumentsRead++);
  }

  private static int divisor(int value, Term.Binary division) {
    try {
      return Faults.divisor(value);
    } catch (Rejected zero) {
      throw zero.orAt(division.operator());
    }
  }

  private Datum[] values(List<Term> terms, Environment env) {
    Datum[] values = new Datum[terms.size()];
    for (int at = 0; at < values.length; at++) {
      values[at] = value(terms.get(at), env);
    }
    return values;
  }

  private int number(Term term, Environment env) {
    return ((Datum.Plain) value(term, env)).number();
  }

  private Datum.Compound object(Term term, Environment env) {
    return (Datum.Compound) value(term, env);
  }

  private Captures function(Symbol name) {
    return Objects.requireNonNull(functions.get(name));
  }

  private Outcome done(Term term, Environment env, Datum value) {
    state.see(env, value);
    if (step(term.span())) {
      tell(term.getClass().getSimpleName(), Sentences.value(term, value));
    }
    return new Done(value);
  }

  private void told(String action, Span span, Environment env, Supplier<String> sentence) {
    state.see(env);
    if (step(span)) {
      tell(action, sentence.get());
    }
  }

  @Override
  public Snapshot snapshot() {
    return state.snapshot();
  }

  @Override
  public Optional<Value> variable(String name) {
    return state.variable(name);
  }

  @Override
  public Optional<Value> result() {
    return Optional.of(state.valueOf(result));
  }

  @Override
  public HeapImage image(List<Root> roots) {
    return state.image(roots, result);
  }
}
