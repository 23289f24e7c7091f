package stagebook.compiler.lang.slang;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.vm.run.Interpreter;
import stagebook.vm.run.Narration;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/** Runs a program by walking its tree. This is the definition that the machines must agree with. */
public final class SlangInterpreter extends Interpreter {
  private static final int UNIT = 0;
  private static final Narration.Choice BRANCHES =
      new Narration.Choice("take the 'then' branch", "take the 'else' branch");

  private final CheckedSlang program;
  private final Map<String, Integer> store = new LinkedHashMap<>();
  private int result;

  public SlangInterpreter(CheckedSlang program, Run run) {
    super(run);
    this.program = program;
    program.variables().forEach(name -> store.put(name, program.startOf(name)));
  }

  @Override
  protected void evaluateProgram() {
    result = evaluate(program.tree());
  }

  private int evaluate(Expr expr) {
    return switch (expr) {
      case Expr.Skip skip -> told(expr, UNIT, () -> Narration.NOTHING);
      case Expr.Int number -> constant(expr, number.value());
      case Expr.Bool truth -> constant(expr, truth.value() ? 1 : 0);
      case Expr.Deref variable -> {
        int value = store.getOrDefault(variable.name(), 0);
        yield told(expr, value, () -> Narration.value(variable.name(), value));
      }
      case Expr.UnaryOp unary -> {
        int operand = evaluate(unary.operand());
        int value = unary.op() == Expr.Prefix.NOT ? 1 - operand : -operand;
        yield told(
            expr,
            value,
            () ->
                Narration.value(
                    unary.op().symbol + "(" + show(expr, operand) + ")", show(expr, value)));
      }
      case Expr.Op binary -> {
        int left = evaluate(binary.left());
        int right = evaluate(binary.right());
        int value = apply(binary.op(), left, right);
        yield told(
            expr,
            value,
            () -> Narration.operation(left, binary.op().symbol, right, show(expr, value)));
      }
      case Expr.Assign assign -> {
        int value = evaluate(assign.value());
        store.put(assign.name(), value);
        yield told(expr, UNIT, () -> Narration.set(assign.name(), value));
      }
      case Expr.Seq seq -> {
        evaluate(seq.first());
        yield evaluate(seq.second());
      }
      case Expr.If choice ->
          evaluate(holds(choice.condition(), expr, BRANCHES) ? choice.then() : choice.otherwise());
      case Expr.While loop -> {
        while (holds(loop.condition(), expr, Narration.Choice.LOOP)) {
          evaluate(loop.body());
        }
        yield UNIT;
      }
      case Expr.Print print -> {
        String text = show(print.value(), evaluate(print.value()));
        run.print(text + "\n");
        yield told(expr, UNIT, () -> Narration.print(text));
      }
    };
  }

  private static int apply(Expr.Infix op, int left, int right) {
    return switch (op) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      // The machines subtract and test the sign, so a difference that wraps decides here too.
      case AT_LEAST -> left - right >= 0 ? 1 : 0;
    };
  }

  private boolean holds(Expr condition, Expr owner, Narration.Choice choice) {
    boolean holds = evaluate(condition) != 0;
    told(owner, UNIT, () -> choice.given(holds, holds));
    return holds;
  }

  private int constant(Expr expr, int value) {
    return told(expr, value, () -> Narration.literal("constant", show(expr, value)));
  }

  private int told(Expr expr, int value, Supplier<String> sentence) {
    if (step(expr.span())) {
      tell(expr.kind(), sentence.get());
    }
    return value;
  }

  private String show(Expr expr, int value) {
    return program.typeOf(expr).show(value);
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(List.of(Snapshot.Area.named("variables", store)));
  }

  @Override
  public Optional<Value> variable(String name) {
    return Optional.ofNullable(store.get(name)).map(Value::of);
  }

  @Override
  public Optional<Value> result() {
    return Optional.of(Value.of(result));
  }
}
