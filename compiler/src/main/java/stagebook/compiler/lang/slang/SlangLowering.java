package stagebook.compiler.lang.slang;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Primitive;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.code.Role;

/**
 * Slang in the IR. Every truth value that decides something becomes jumps, and {@code >=} tests the
 * sign of a wrapped difference, so the code needs nothing beyond VRM.0.
 */
public final class SlangLowering {
  private final CheckedSlang program;
  private final IrBuilder out = new IrBuilder("", Span.NONE, false);
  private final Map<String, Var> variables = new HashMap<>();
  private final IdentityHashMap<Expr, Boolean> assigns = new IdentityHashMap<>();

  private SlangLowering(CheckedSlang program) {
    this.program = program;
  }

  /** The IR of a program, at whose end a notebook can read the variables {@code kept}. */
  public static IrProgram lower(CheckedSlang program, Collection<String> kept) {
    SlangLowering lowering = new SlangLowering(program);
    program.variables().forEach(lowering::declare);
    Atom result = lowering.value(program.tree());
    SequencedMap<String, Atom> left = new LinkedHashMap<>();
    if (program.typeOf(program.tree()) != Type.UNIT) {
      left.put(Instr.Halt.RESULT, result);
    }
    kept.forEach(name -> left.put(name, lowering.variable(name)));
    lowering.out.halt(left);
    return IrProgram.of(lowering.out.finish());
  }

  private void declare(String name) {
    variables.put(name, out.variable(name, Role.GLOBAL, 0));
    Runnable start = () -> out.copy(variable(name), new Const(program.startOf(name)), Span.NONE);
    if (program.carried().containsKey(name)) {
      out.carried(start);
    } else {
      start.run();
    }
  }

  private Atom value(Expr expr) {
    Span span = expr.span();
    return switch (expr) {
      case Expr.Skip skip -> Const.ZERO;
      case Expr.Int number -> new Const(number.value());
      case Expr.Bool truth -> truth.value() ? Const.ONE : Const.ZERO;
      case Expr.Deref deref -> variable(deref.name());
      case Expr.UnaryOp unary ->
          out.binary(
              BinaryOp.SUBTRACT,
              unary.op() == Expr.Prefix.NOT ? Const.ONE : Const.ZERO,
              value(unary.operand()),
              span);
      case Expr.Op binary ->
          binary.op() == Expr.Infix.AT_LEAST
              ? out.either(test(expr), () -> Const.ONE, () -> Const.ZERO, span)
              : arithmetic(binary);
      case Expr.Assign assign ->
          unit(() -> out.copy(variable(assign.name()), value(assign.value()), span));
      case Expr.Seq seq -> {
        value(seq.first());
        yield value(seq.second());
      }
      case Expr.If choice when program.typeOf(choice) == Type.UNIT ->
          unit(
              () ->
                  out.choice(
                      test(choice.condition()),
                      () -> value(choice.then()),
                      () -> value(choice.otherwise()),
                      span));
      case Expr.If choice ->
          out.either(
              test(choice.condition()),
              () -> value(choice.then()),
              () -> value(choice.otherwise()),
              span);
      case Expr.While loop ->
          unit(() -> out.loop(test(loop.condition()), () -> value(loop.body()), span));
      case Expr.Print print -> {
        Primitive printing =
            program.typeOf(print.value()) == Type.BOOL ? Primitive.PRINT_BOOL : Primitive.PRINT;
        yield unit(() -> out.apply(printing, span, value(print.value())));
      }
    };
  }

  private static Atom unit(Runnable effect) {
    effect.run();
    return Const.ZERO;
  }

  private Var arithmetic(Expr.Op binary) {
    Atom left = value(binary.left());
    if (left instanceof Var && assigns(binary.right())) {
      left = out.fixed(left, binary.left().span());
    }
    BinaryOp op =
        switch (binary.op()) {
          case PLUS -> BinaryOp.ADD;
          case MINUS, AT_LEAST -> BinaryOp.SUBTRACT;
          case TIMES -> BinaryOp.MULTIPLY;
        };
    return out.binary(op, left, value(binary.right()), binary.span());
  }

  private IrBuilder.Test test(Expr condition) {
    return (yes, no) -> jump(condition, yes, no);
  }

  private void jump(Expr condition, int yes, int no) {
    Span span = condition.span();
    switch (condition) {
      case Expr.Bool truth -> out.jump(truth.value() ? yes : no, span);
      case Expr.UnaryOp not -> jump(not.operand(), no, yes);
      case Expr.Op atLeast ->
          out.add(
              new Instr.Branch(
                  BinaryOp.AT_LEAST, arithmetic(atLeast), Const.ZERO, yes, no, out.at(span)));
      case Expr.Seq seq -> {
        value(seq.first());
        jump(seq.second(), yes, no);
      }
      case Expr.If choice -> {
        int then = out.newLabel();
        int otherwise = out.newLabel();
        jump(choice.condition(), then, otherwise);
        out.place(then);
        jump(choice.then(), yes, no);
        out.place(otherwise);
        jump(choice.otherwise(), yes, no);
      }
      default ->
          throw new IllegalArgumentException("the type checker lets no other condition pass");
    }
  }

  private boolean assigns(Expr expr) {
    Boolean known = assigns.get(expr);
    if (known == null) {
      known = expr instanceof Expr.Assign;
      for (Expr part : expr.parts()) {
        known = known || assigns(part);
      }
      assigns.put(expr, known);
    }
    return known;
  }

  private Var variable(String name) {
    return Objects.requireNonNull(variables.get(name));
  }
}
