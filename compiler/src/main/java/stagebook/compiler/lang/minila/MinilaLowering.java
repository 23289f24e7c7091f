package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Primitive;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Role;
import stagebook.vm.machines.vrm.VrmEnvironment;

/**
 * Minila in the IR. Its numbers are never negative, so a negative word can mark a variable as
 * unbound, and a read checks for that unless every path to it has bound the variable. A sum or
 * product past the word faults, so that no run gives a wrong number.
 */
public final class MinilaLowering {
  /** Faults if its variable is unbound. */
  public static final Primitive CHECK =
      new Primitive(
          "check",
          use ->
              use.arguments().getFirst() instanceof Const(int value) && value >= 0
                  ? Optional.of(use.subject() + " is " + value + ", so it is bound")
                  : Optional.empty());

  /** Puts its variable in the final environment, unless it is unbound. */
  public static final Primitive PUBLISH = new Primitive("publish");

  private final IrBuilder out = new IrBuilder("", Span.NONE, false);
  private final Map<String, Var> variables = new HashMap<>();
  private Facts<Var> bound = Facts.none();

  private MinilaLowering() {}

  /** The IR of a program that leaves the variables {@code assigned} in its environment. */
  public static IrProgram lower(CheckedMinila program, Collection<String> assigned) {
    MinilaLowering lowering = new MinilaLowering();
    IrBuilder out = lowering.out;
    program.variables().forEach(name -> lowering.declare(name, program.carried().get(name)));
    lowering.statement(program.body());
    SequencedMap<String, Atom> kept = new LinkedHashMap<>();
    program.result().ifPresent(result -> kept.put(Instr.Halt.RESULT, lowering.value(result)));
    for (String name : new TreeSet<>(assigned)) {
      out.add(new Instr.Apply(PUBLISH, name, List.of(lowering.variable(name)), Origin.NONE));
    }
    out.halt(kept);
    return IrProgram.of(out.finish());
  }

  private void declare(String name, @Nullable BigInteger carried) {
    Var variable = out.variable(name, Role.GLOBAL, 0);
    variables.put(name, variable);
    if (carried == null) {
      out.copy(variable, new Const(VrmEnvironment.UNBOUND), Span.NONE);
    } else if (fits(carried)) {
      out.carried(() -> assign(variable, new Const(carried.intValue()), Span.NONE));
    } else {
      out.carried(() -> out.copy(variable, new Const(VrmEnvironment.TOO_LARGE), Span.NONE));
    }
  }

  private void statement(Stm stm) {
    switch (stm) {
      case Stm.Empty empty -> {}
      case Stm.Assign assign -> assign(variable(assign.name()), value(assign.value()), stm.span());
      case Stm.Seq seq -> seq.parts().forEach(this::statement);
      case Stm.If choice -> {
        List<Facts<Var>> ends = new ArrayList<>();
        out.choice(
            (yes, no) -> out.branch(value(choice.condition()), yes, no, choice.condition().span()),
            () -> ends.add(perhaps(() -> statement(choice.then()))),
            () -> ends.add(perhaps(() -> statement(choice.otherwise()))),
            stm.span());
        bound = ends.getFirst().intersection(ends.getLast());
      }
      case Stm.While loop ->
          repeat(
              () -> value(loop.condition()), loop.condition().span(), () -> statement(loop.body()));
      case Stm.For loop -> count(loop);
    }
  }

  /** The expansion's test, {@code V < E || V === E}, is one comparison here: E has no effects. */
  private void count(Stm.For loop) {
    Span head = loop.counter().span().to(loop.to().span());
    Var counter = variable(loop.counter().name());
    assign(counter, value(loop.from()), head);
    repeat(
        () -> out.binary(BinaryOp.AT_MOST, counter, value(loop.to()), head),
        head,
        () -> {
          statement(loop.body());
          assign(counter, out.binary(BinaryOp.CHECKED_ADD, counter, Const.ONE, head), head);
        });
  }

  private void repeat(Supplier<Atom> condition, Span span, Runnable body) {
    out.loop((yes, no) -> out.branch(condition.get(), yes, no, span), () -> perhaps(body), span);
  }

  /** Lowers code that may not run, and returns the variables that are bound if it does. */
  private Facts<Var> perhaps(Runnable lowering) {
    Facts<Var> before = bound;
    lowering.run();
    Facts<Var> after = bound;
    bound = before;
    return after;
  }

  private void assign(Var variable, Atom value, Span span) {
    out.copy(variable, value, span);
    bound = bound.with(variable, variable);
  }

  private Atom value(Exp exp) {
    return switch (exp) {
      case Exp.Num number when fits(number.value()) -> new Const(number.value().intValue());
      // It faults only if it is reached, as a sum past the word does.
      case Exp.Num number ->
          out.binary(BinaryOp.CHECKED_ADD, new Const(Integer.MAX_VALUE), Const.ONE, exp.span());
      case Exp.Var read -> {
        Var variable = variable(read.name());
        if (bound.about(variable) == null) {
          out.add(new Instr.Apply(CHECK, read.name(), List.of(variable), out.at(exp.span())));
          bound = bound.with(variable, variable);
        }
        yield variable;
      }
      case Exp.Op op -> apply(op.op(), value(op.left()), value(op.right()), op.sign());
    };
  }

  private Atom apply(Operator op, Atom left, Atom right, Span span) {
    return switch (op) {
      // The sum of two natural numbers may wrap, but never as far as 0.
      case OR -> truth(out.binary(BinaryOp.ADD, left, right, span), span);
      case AND -> out.binary(BinaryOp.MULTIPLY, truth(left, span), truth(right, span), span);
      case EQUAL -> out.binary(BinaryOp.EQUAL, left, right, span);
      case NOT_EQUAL -> out.binary(BinaryOp.UNEQUAL, left, right, span);
      case LESS -> out.binary(BinaryOp.LESS, left, right, span);
      case GREATER -> out.binary(BinaryOp.GREATER, left, right, span);
      case PLUS -> out.binary(BinaryOp.CHECKED_ADD, left, right, span);
      case MINUS -> out.binary(BinaryOp.DISTANCE, left, right, span);
      case TIMES -> out.binary(BinaryOp.CHECKED_MULTIPLY, left, right, span);
      case DIVIDE -> out.binary(BinaryOp.DIVIDE, left, right, span);
      case MOD -> out.binary(BinaryOp.REMAINDER, left, right, span);
    };
  }

  private Atom truth(Atom value, Span span) {
    return out.binary(BinaryOp.UNEQUAL, value, Const.ZERO, span);
  }

  private static boolean fits(BigInteger value) {
    return value.bitLength() < Integer.SIZE;
  }

  private Var variable(String name) {
    return Objects.requireNonNull(variables.get(name));
  }
}
