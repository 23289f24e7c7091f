package stagebook.compiler.lang.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Interpreter;
import stagebook.vm.run.Narration;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/**
 * Runs MicroC and micro-C by walking the tree: the definition that the machines must agree with.
 */
public final class CInterpreter extends Interpreter {
  private static final Narration.Choice BRANCHES =
      new Narration.Choice("take the first branch", "skip the first branch");

  private final CheckedC program;
  private final Dialect dialect;
  private final CallStack stack;
  private final Lazy<Map<String, Symbol>> globals = new Lazy<>(this::globalsByName);
  private int returned;

  public CInterpreter(CheckedC program, Run run) {
    super(run);
    this.program = program;
    this.dialect = program.dialect();
    this.stack = new CallStack(program);
  }

  @Override
  protected void evaluateProgram() {
    returned =
        call(
            program.entry(),
            run.arguments().stream().mapToInt(value -> value).toArray(),
            Span.NONE);
  }

  private int call(FunctionDef function, int[] arguments, Span site) {
    if (activeCalls() == dialect.maxCalls()) {
      throw Faults.tooManyCalls(dialect.maxCalls()).orAt(site);
    }
    enterCall(function.name(), site);
    stack.enter(function.name());
    for (int at = 0; at < arguments.length; at++) {
      stack.declare(program.symbolOf(function.parameters().get(at)), arguments[at]);
    }
    if (step(site.isNone() ? function.nameSpan() : site)) {
      tell("Call", Narration.call(function.name()));
    }
    int value = executeAll(function.body().body()) ? returned : 0;
    stack.leave();
    leaveCall();
    if (step(site.isNone() ? function.body().closing() : site)) {
      tell(
          "Return",
          Narration.leave(
              function.name(), function.isVoid() ? OptionalInt.empty() : OptionalInt.of(value)));
    }
    return value;
  }

  /** Runs a statement, and says whether it reached a {@code return}. */
  private boolean execute(Stmt statement) {
    return switch (statement) {
      case Stmt.Evaluate evaluate -> {
        evaluate(evaluate.expr());
        yield false;
      }
      case Declaration local -> declare(program.symbolOf(local));
      case Stmt.Return exit -> {
        returned = exit.value().isPresent() ? evaluate(exit.value().get()) : 0;
        yield true;
      }
      case Stmt.Block block -> {
        int mark = stack.mark();
        boolean returns = executeAll(block.body());
        stack.release(mark);
        yield returns;
      }
      case Stmt.If choice ->
          execute(
              holds(evaluate(choice.condition()), choice, BRANCHES)
                  ? choice.then()
                  : choice.otherwise());
      case Stmt.While loop ->
          repeat(loop, Optional.of(loop.condition()), loop.body(), Optional.empty());
      case Stmt.For loop -> {
        loop.first().ifPresent(this::evaluate);
        yield repeat(loop, loop.condition(), loop.body(), loop.step());
      }
      case Stmt.DoWhile loop -> {
        boolean returns;
        do {
          returns = execute(loop.body());
        } while (!returns && holds(evaluate(loop.condition()), loop, Narration.Choice.LOOP));
        yield returns;
      }
      case Stmt.Switch choice -> execute(chosen(choice, evaluate(choice.subject())));
    };
  }

  private boolean executeAll(List<Stmt> statements) {
    for (Stmt statement : statements) {
      if (execute(statement)) {
        return true;
      }
    }
    return false;
  }

  private boolean declare(Symbol local) {
    Span span = local.declaration().span();
    try {
      stack.declare(local, 0);
    } catch (Rejected full) {
      throw full.orAt(span);
    }
    run.spend(local.elements());
    if (step(span)) {
      tell(
          "Declare",
          local.isArray()
              ? Narration.declareArray(local.name(), local.elements())
              : Narration.declare(local.name()));
    }
    return false;
  }

  private boolean repeat(Stmt loop, Optional<Expr> condition, Stmt body, Optional<Expr> next) {
    while (holds(
        condition.isPresent() ? evaluate(condition.get()) : 1, loop, Narration.Choice.LOOP)) {
      if (execute(body)) {
        return true;
      }
      next.ifPresent(this::evaluate);
    }
    return false;
  }

  private Stmt.Block chosen(Stmt.Switch choice, int subject) {
    for (Stmt.Switch.Case one : choice.cases()) {
      if (step(one.label())) {
        tell("Case", Narration.caseTest(subject, one.value()));
      }
      if (one.value() == subject) {
        return one.body();
      }
    }
    return choice.otherwise();
  }

  private boolean holds(int condition, Node owner, Narration.Choice choice) {
    if (step(owner instanceof Stmt.DoWhile loop ? loop.condition().span() : owner.span())) {
      tell(owner.getClass().getSimpleName(), choice.given(condition, condition != 0));
    }
    return condition != 0;
  }

  private int evaluate(Expr expr) {
    return switch (expr) {
      case Expr.Access access -> load(access, addressOf(access));
      case Expr.Constant constant -> told(expr, constant.value());
      case Expr.Truth truth -> told(expr, truth.word());
      case Expr.Binary binary -> apply(binary, evaluate(binary.left()), evaluate(binary.right()));
      case Expr.Assign assign ->
          store(assign, assign.target(), addressOf(assign.target()), evaluate(assign.value()));
      case Expr.Update update -> update(update, addressOf(update.target()));
      case Expr.Call call -> call(program.function(call.function()), arguments(call), call.span());
      case Expr.Print print -> {
        int value = evaluate(print.value());
        yield print(expr, value, value + dialect.afterPrint());
      }
      case Expr.Println println -> print(expr, '\n', "\n");
      case Expr.Not not -> told(expr, evaluate(not.operand()) == 0 ? 1 : 0);
      case Expr.Negate negate -> told(expr, -evaluate(negate.operand()));
      case Expr.AddressOf address -> told(expr, addressOf(address.target()));
      case Expr.And and -> told(expr, evaluate(and.left()) == 0 ? 0 : evaluate(and.right()));
      case Expr.Or or -> told(expr, evaluate(or.left()) != 0 ? 1 : evaluate(or.right()));
      case Expr.Conditional choice ->
          evaluate(
              holds(evaluate(choice.condition()), choice, BRANCHES)
                  ? choice.then()
                  : choice.otherwise());
    };
  }

  private int update(Expr.Update update, int address) {
    int old = load(update.target(), address);
    int result = apply(update.operation(), old, evaluate(update.operand()));
    store(update, update.target(), address, result);
    return update.form() == Expr.Update.Form.POSTFIX ? old : result;
  }

  private int addressOf(Expr.Access access) {
    return switch (access) {
      case Expr.Name name -> stack.addressOf(program.symbolOf(name));
      case Expr.Deref deref -> evaluate(deref.pointer());
      case Expr.Index element -> evaluate(element.array()) + evaluate(element.index());
    };
  }

  private int[] arguments(Expr.Call call) {
    int[] values = new int[call.arguments().size()];
    for (int done = 0; done < values.length; done++) {
      int at = dialect.argumentsBackwards() ? values.length - 1 - done : done;
      values[at] = evaluate(call.arguments().get(at));
    }
    return values;
  }

  // Each of these counts its step before it acts, so that a fault is placed at that step's node.

  private int load(Expr.Access access, int address) {
    boolean watched = step(access.span());
    int value = stack.read(address);
    if (watched) {
      tell(access.getClass().getSimpleName(), Narration.read(describe(access, address), value));
    }
    return value;
  }

  private int store(Expr whole, Expr.Access target, int address, int value) {
    boolean watched = step(whole.span());
    stack.write(address, value);
    if (watched) {
      stack.show(address);
      tell("Assign", Narration.set(describe(target, address), value));
    }
    return value;
  }

  private static String describe(Expr.Access access, int address) {
    return access instanceof Expr.Name name
        ? name.name()
        : access.span().excerpt(30) + " (address " + address + ")";
  }

  private int apply(Expr.Binary binary, int left, int right) {
    Operator op = binary.op();
    boolean watched = step(binary.site());
    int value = op.apply(left, op.divides() ? Faults.divisor(right) : right);
    if (watched) {
      tell("Binary", Narration.operation(left, op.symbol(), right, value));
    }
    return value;
  }

  private int print(Expr expr, int value, String text) {
    boolean watched = step(expr.span());
    run.print(text);
    if (watched) {
      tell("Print", expr instanceof Expr.Println ? Narration.NEW_LINE : Narration.print(value));
    }
    return value;
  }

  private int told(Expr expr, int value) {
    if (step(expr.span())) {
      tell(
          expr.getClass().getSimpleName(),
          expr instanceof Expr.Constant
              ? Narration.literal("constant", value)
              : Narration.value(expr.span().excerpt(30), value));
    }
    return value;
  }

  @Override
  public Snapshot snapshot() {
    return stack.snapshot();
  }

  @Override
  public Optional<Value> variable(String name) {
    return Optional.ofNullable(globals.get().get(name)).map(symbol -> word(symbol.offset()));
  }

  @Override
  public Optional<Value> result() {
    return program.hasResult() ? Optional.of(Value.of(returned)) : Optional.empty();
  }

  @Override
  public Value word(int address) {
    return Value.of(stack.read(address));
  }

  private Map<String, Symbol> globalsByName() {
    Map<String, Symbol> byName = new HashMap<>();
    program.globals().forEach(global -> byName.put(global.symbol().name(), global.symbol()));
    return byName;
  }
}
