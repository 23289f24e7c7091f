package stagebook.compiler.lang.slang4;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Naming;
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
 * <p>What is left to do is kept as a stack of tasks, and not in Java's own calls. So a tail call is
 * one that finds a return on top of that stack, and {@code raise} drops tasks down to a handler.
 */
public final class Slang4Interpreter extends Interpreter {
  /** The most active calls. */
  private static final int MOST_CALLS = 250_000;

  private sealed interface Task {}

  /** Push a term's value. */
  private record Evaluate(Term term, Environment env) implements Task {}

  /** Pop the values of so many operands, and do the rest of a term. */
  private record Finish(Term term, int operands, Environment env) implements Task {}

  /** Pop a value that nothing uses. */
  private record Drop() implements Task {}

  /** End a call that was made at {@code site}. */
  private record Return(Span site, Environment env) implements Task {}

  /** End the body of a {@code try}, which began with {@code height} values on the stack. */
  private record Handler(Term.Arm arm, Environment env, int height) implements Task {}

  private final WholeProgram program;
  private final Naming names;
  private final Map<Symbol, Captures> functions = new HashMap<>();
  private final Map<Symbol, Blueprint> closures = new HashMap<>();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private final List<Datum> stack = new ArrayList<>();
  private final InterpreterState state;
  private final DatumHeap heap;

  private Datum result = Datum.UNIT;

  public Slang4Interpreter(WholeProgram program, Naming names, Run run) {
    super(run);
    this.program = program;
    this.names = names;
    this.state = new InterpreterState(program.level().hasHeap(), names);
    this.heap = new DatumHeap(() -> Stream.concat(state.roots(), stack.stream()));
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
    Datum value = item.evaluated().map(this::valueOf).orElse(Datum.UNIT);
    if (item instanceof TypedItem.Define define) {
      state.define(define.global(), value);
      told("Let", item.span(), Environment.EMPTY, () -> Sentences.bind(define.global(), value));
    } else if (item instanceof TypedItem.ClassDef definition) {
      state.define(definition.type().table(), heap.make(new Blueprint.OfTable(definition.type())));
      told("Class", item.span(), Environment.EMPTY, () -> Sentences.table(definition.type()));
    }
    return item instanceof TypedItem.Evaluate ? value : Datum.UNIT;
  }

  private Datum valueOf(Term whole) {
    next(whole, Environment.EMPTY);
    while (!tasks.isEmpty()) {
      switch (tasks.pop()) {
        case Evaluate task -> begin(task.term(), task.env());
        case Finish task -> finish(task.term(), pop(task.operands()), task.env());
        case Drop task -> stack.removeLast();
        case Handler task -> state.removeHandler();
        case Return task -> {
          String function = leave();
          state.see(task.env(), stack.getLast());
          if (step(task.site())) {
            tell("Return", Sentences.leave(function, stack.getLast()));
          }
        }
      }
    }
    return stack.removeLast();
  }

  /** Plans a term's work: first the operands that it always evaluates, from left to right. */
  private void begin(Term term, Environment env) {
    List<Term> operands =
        switch (term) {
          case Term.Variable variable -> List.of();
          case Term.Constant constant -> List.of();
          case Term.Binary binary ->
              binary.op().mayStopShort() ? List.of(binary.left()) : binary.parts();
          case Term.Nested functions -> List.of();
          case Term.Ascribe ascribe -> List.of();
          case Term.Sequence sequence -> List.of();
          case Term.Try attempt -> List.of();
          case Term.If choice -> List.of(choice.condition());
          case Term.While loop -> List.of(loop.condition());
          case Term.Let let -> List.of(let.value());
          case Term.Case choice -> List.of(choice.subject());

          case Term.Apply apply when plainCallee(apply).isPresent() -> apply.arguments();
          default -> term.parts();
        };
    if (operands.isEmpty()) {
      finish(term, pop(0), env);
      return;
    }
    tasks.push(new Finish(term, operands.size(), env));
    for (int at = operands.size() - 1; at >= 0; at--) {
      next(operands.get(at), env);
    }
  }

  private void finish(Term term, Datum[] values, Environment env) {
    switch (term) {
      case Term.Constant constant ->
          give(term, env, new Datum.Plain(constant.value(), term.type()));
      case Term.Input input -> give(term, env, Datum.of(nextArgument(term.span())));
      case Term.Variable variable -> give(term, env, lookUp(variable.symbol(), env));
      case Term.Fun fun -> give(term, env, closure(fun.routine().name(), env));
      case Term.Build build -> give(term, env, heap.make(build.blueprint(), values));
      case Term.Field field -> give(term, env, object(values[0]).get(field.index() - 1));
      case Term.Deref deref -> give(term, env, object(values[0]).get(0));
      case Term.Ascribe ascribe -> next(ascribe.value(), env);
      case Term.Unary unary -> {
        int operand = number(values[0]);
        give(term, env, unary.op() == Prefix.NOT ? Datum.of(operand == 0) : Datum.of(-operand));
      }
      case Term.Binary binary when binary.op().mayStopShort() -> {
        if (holds(values[0], term, env) == (binary.op() == Infix.AND)) {
          next(binary.right(), env);
        } else {
          stack.add(values[0]);
        }
      }
      case Term.Binary binary -> {
        int left = number(values[0]);
        int right = number(values[1]);
        Datum value = operate(binary, left, right);
        stack.add(value);
        told("Binary", term.span(), env, () -> Sentences.operation(binary, left, right, value));
      }
      case Term.Print print -> {
        String text = new Datum.Plain(number(values[0]), print.value().type()).toString();
        run.print(text + "\n");
        stack.add(Datum.UNIT);
        told("Print", term.span(), env, () -> Narration.print(text));
      }
      case Term.Assign assign -> {
        object(values[0]).set(0, values[1]);
        stack.add(Datum.UNIT);
        told("Assign", term.span(), env, () -> Sentences.assign(assign, values[1]));
      }
      case Term.Sequence sequence -> {
        next(sequence.steps().getLast(), env);
        for (int at = sequence.steps().size() - 2; at >= 0; at--) {
          forEffect(sequence.steps().get(at), env);
        }
      }
      case Term.If choice ->
          next(holds(values[0], term, env) ? choice.then() : choice.otherwise(), env);
      case Term.While loop -> {
        if (holds(values[0], term, env)) {
          next(loop, env);
          forEffect(loop.body(), env);
        } else {
          stack.add(Datum.UNIT);
        }
      }
      case Term.Let let -> bind("Let", let.symbol(), values[0], let.body(), env);
      case Term.LetFunctions let ->
          next(let.body(), withClosures(let.routines().getFirst().name(), env));
      case Term.Case choice -> {
        Datum.Compound sum = object(values[0]);
        Term.Arm arm = ((Blueprint.OfSum) sum.blueprint()).left() ? choice.left() : choice.right();
        bind("Case", arm.parameter(), sum.get(1), arm.body(), env);
      }
      case Term.Try attempt -> {
        tasks.push(new Handler(attempt.handler(), env, stack.size()));
        next(attempt.body(), env);
        state.setHandler(term.span());
        told("Try", term.span(), env, () -> Sentences.TRY);
      }
      case Term.Raise raise -> raise(number(values[0]), term.span(), env);
      case Term.Apply apply -> apply(apply, values, env);
      case Term.Call call -> call(call.function(), Environment.EMPTY, values, term, env);
      case Term.Send send -> {
        ClassType own = ((Blueprint.OfInstance) object(values[0]).blueprint()).type();
        call(own.methods().get(send.index() - 1).code(), Environment.EMPTY, values, term, env);
      }
      case Term.Explicit lifted -> throw new IllegalStateException("the program is lifted");
    }
  }

  private static Datum operate(Term.Binary binary, int a, int b) {
    return switch (binary.op()) {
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
      case AND, OR -> throw new IllegalStateException(binary.op() + " may skip its right side");
    };
  }

  private void raise(int number, Span span, Environment env) {
    if (tasks.stream().noneMatch(Handler.class::isInstance)) {
      throw Faults.uncaughtException(number).orAt(span);
    }
    told("Raise", span, env, () -> Sentences.raise(number));
    while (!(tasks.element() instanceof Handler(Term.Arm arm, Environment outer, int height))) {
      if (tasks.pop() instanceof Return) {
        String function = leave();
        if (step(span)) {
          tell("Unwind", Sentences.unwind(function, number), Flow.RAISE);
        }
      }
    }
    tasks.pop();
    state.removeHandler();
    stack.subList(height, stack.size()).clear();
    Environment inner = outer.with(arm.parameter(), Datum.of(number));
    next(arm.body(), inner);
    state.see(inner);
    if (step(arm.parameter().span())) {
      tell("Handle", Sentences.bind(arm.parameter(), Datum.of(number)), Flow.RAISE);
    }
  }

  /** A closure's function sees what it captured, and the functions that were declared with it. */
  private void apply(Term.Apply apply, Datum[] values, Environment env) {
    Optional<Symbol> plain = plainCallee(apply);
    if (plain.isPresent()) {
      call(plain.get(), Environment.EMPTY, values, apply, env);
      return;
    }
    Datum.Compound closure = object(values[0]);
    Symbol name = ((Blueprint.OfClosure) closure.blueprint()).function();
    Captures function = function(name);
    Environment seen = Environment.EMPTY;
    for (int at = 0; at < closure.size(); at++) {
      seen = seen.with(function.variables().get(at), closure.get(at));
    }
    seen = function.binding().size() == 1 ? seen.with(name, closure) : withClosures(name, seen);
    call(name, seen, Arrays.copyOfRange(values, 1, values.length), apply, env);
  }

  private void call(Symbol name, Environment seen, Datum[] arguments, Term site, Environment env) {
    Captures function = function(name);
    Environment inner = seen;
    for (int at = 0; at < arguments.length; at++) {
      inner = inner.with(function.routine().parameters().get(at), arguments[at]);
    }
    state.see(env);
    boolean tail = tasks.peek() instanceof Return && !linksToCaller(function);
    if (tail) {
      leave();
    } else if (activeCalls() == MOST_CALLS) {
      throw Faults.tooManyCalls(MOST_CALLS).orAt(site.span());
    } else {
      tasks.push(new Return(site.span(), env));
    }
    next(function.routine().body(), inner);
    String title = names.of(name);
    enterCall(title, site.span());
    state.push(function, inner);
    if (step(site.span())) {
      tell(
          "Call",
          tail ? Sentences.tailCall(title) : Narration.call(title),
          tail ? Flow.TAIL_CALL : Flow.CALL);
    }
  }

  /** In Slang.2 a function reaches into the frame that declared it, so that frame must stay. */
  private boolean linksToCaller(Captures function) {
    return !program.level().hasHeap()
        && !function.isPlain()
        && function.parent().equals(state.running());
  }

  private String leave() {
    leaveCall();
    return state.pop();
  }

  /** The function of a call that needs no closure. */
  private Optional<Symbol> plainCallee(Term.Apply apply) {
    return apply.function() instanceof Term.Variable callee
            && callee.symbol().isFunction()
            && function(callee.symbol()).isPlain()
        ? Optional.of(callee.symbol())
        : Optional.empty();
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

  private void bind(String action, Symbol variable, Datum value, Term body, Environment env) {
    Environment inner = env.with(variable, value);
    next(body, inner);
    told(action, variable.span(), inner, () -> Sentences.bind(variable, value));
  }

  private boolean holds(Datum condition, Term owner, Environment env) {
    boolean holds = number(condition) != 0;
    told(owner.getClass().getSimpleName(), owner.span(), env, () -> Sentences.test(owner, holds));
    return holds;
  }

  private int nextArgument(Span span) {
    try {
      return run.nextArgument();
    } catch (Rejected none) {
      throw none.orAt(span);
    }
  }

  private static int divisor(int value, Term.Binary division) {
    try {
      return Faults.divisor(value);
    } catch (Rejected zero) {
      throw zero.orAt(division.operator());
    }
  }

  private void next(Term term, Environment env) {
    tasks.push(new Evaluate(term, env));
  }

  private void forEffect(Term term, Environment env) {
    tasks.push(new Drop());
    next(term, env);
  }

  private Datum[] pop(int count) {
    Datum[] values = new Datum[count];
    for (int at = count - 1; at >= 0; at--) {
      values[at] = stack.removeLast();
    }
    return values;
  }

  private static int number(Datum value) {
    return ((Datum.Plain) value).number();
  }

  private static Datum.Compound object(Datum value) {
    return (Datum.Compound) value;
  }

  private Captures function(Symbol name) {
    return Objects.requireNonNull(functions.get(name));
  }

  private void give(Term term, Environment env, Datum value) {
    stack.add(value);
    state.see(env, value);
    if (step(term.span())) {
      tell(term.getClass().getSimpleName(), Sentences.value(term, value));
    }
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
