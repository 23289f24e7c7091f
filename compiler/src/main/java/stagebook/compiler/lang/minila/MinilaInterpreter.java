package stagebook.compiler.lang.minila;

import static stagebook.vm.base.Numerals.brief;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stagebook.vm.base.Rejected;
import stagebook.vm.machines.mvm.Naturals;
import stagebook.vm.run.Interpreter;
import stagebook.vm.run.Narration;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/** Runs a program by walking its tree. This is the definition that the machines must agree with. */
public final class MinilaInterpreter extends Interpreter {
  private static final Narration.Choice BRANCHES =
      new Narration.Choice("take the first block", "take the 'else' block");

  private final CheckedMinila program;
  private final Map<String, Number> environment = new HashMap<>();
  private Optional<Number> result = Optional.empty();

  public MinilaInterpreter(CheckedMinila program, Run run) {
    super(run);
    this.program = program;
    program.carried().forEach((name, value) -> environment.put(name, Naturals.of(value)));
  }

  @Override
  protected void evaluateProgram() {
    execute(program.body());
    result = program.result().map(this::evaluate);
  }

  private void execute(Stm stm) {
    switch (stm) {
      case Stm.Empty empty -> {
        if (step(stm.span())) {
          tell("Empty", Narration.NOTHING);
        }
      }
      case Stm.Assign assign -> {
        imply(assign.value().isImplied());
        Number value = evaluate(assign.value());
        environment.put(assign.name(), value);
        if (step(stm.span())) {
          tell("Assign", Narration.set(assign.name(), brief(value)));
        }
      }
      case Stm.If choice ->
          execute(holds(choice.condition(), stm, BRANCHES) ? choice.then() : choice.otherwise());
      case Stm.While loop -> {
        while (holds(loop.condition(), stm, Narration.Choice.LOOP)) {
          execute(loop.body());
        }
      }
      case Stm.For loop -> execute(loop.expansion());
      case Stm.Seq seq -> {
        for (Stm part : seq.parts()) {
          execute(part);
        }
      }
    }
  }

  private boolean holds(Exp condition, Stm owner, Narration.Choice choice) {
    imply(condition.isImplied());
    Number value = evaluate(condition);
    imply(false);
    boolean holds = Naturals.isTrue(value);
    if (step(owner.span())) {
      tell(owner.getClass().getSimpleName(), choice.given(brief(value), holds));
    }
    return holds;
  }

  private Number evaluate(Exp exp) {
    return switch (exp) {
      case Exp.Num number -> {
        if (step(exp.span())) {
          tell("Num", Narration.literal("number", brief(number.value())));
        }
        yield Naturals.of(number.value());
      }
      case Exp.Var variable -> {
        Number value = environment.get(variable.name());
        if (value == null) {
          throw Naturals.unbound(exp.span(), variable.name(), environment.keySet());
        }
        if (step(exp.span())) {
          tell("Var", Narration.value(variable.name(), brief(value)));
        }
        yield value;
      }
      case Exp.Op op -> apply(op, evaluate(op.left()), evaluate(op.right()));
    };
  }

  private Number apply(Exp.Op op, Number left, Number right) {
    Number value;
    try {
      value = Naturals.apply(op.op().instruction(), left, right, run);
    } catch (Rejected fault) {
      throw fault.orAt(op.site());
    }
    if (step(op.span())) {
      tell("Op", Narration.operation(brief(left), op.op().symbol(), brief(right), brief(value)));
    }
    return value;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(List.of(Snapshot.Area.named("environment", new TreeMap<>(environment))));
  }

  @Override
  public Optional<Value> variable(String name) {
    return Optional.ofNullable(environment.get(name)).map(Value::of);
  }

  @Override
  public Optional<Value> result() {
    return result.map(Value::of);
  }
}
