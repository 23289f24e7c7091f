package stagebook.compiler.lang.slang;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * Names every intermediate value: {@code print (x * x)} becomes {@code _X0 := x * x; print _X0}.
 */
public final class Normaliser {
  private final CheckedSlang program;
  // For each variable, how many assignments had been met when its latest one was.
  private final Map<String, Integer> latestAssignment = new HashMap<>();
  private int assignments;
  private int temporaries;

  private Normaliser(CheckedSlang program) {
    this.program = program;
  }

  public static Normal.Block normalise(CheckedSlang program) {
    return new Normaliser(program).block(program.tree());
  }

  private Normal.Block block(Expr expr) {
    List<Normal> statements = new ArrayList<>();
    return new Normal.Block(statements, normalise(expr, statements));
  }

  /** Adds an expression's statements to {@code out}, and returns the place of its value. */
  private String normalise(Expr expr, List<Normal> out) {
    Job.checkpoint();
    Span span = expr.span();
    return switch (expr) {
      case Expr.Skip skip -> Normal.UNIT;
      case Expr.Deref variable -> variable.name();
      case Expr.Int number ->
          named(out, target -> new Normal.Constant(target, number.value(), span));
      case Expr.Bool truth ->
          named(
              out,
              target -> new Normal.Copy(target, truth.value() ? Normal.TRUE : Normal.FALSE, span));
      case Expr.UnaryOp unary -> {
        String operand = normalise(unary.operand(), out);
        yield named(out, target -> new Normal.Unary(target, unary.op(), operand, span));
      }
      case Expr.Op binary -> binary(binary, out);
      case Expr.Assign assign -> {
        out.add(
            assign.value() instanceof Expr.Int number
                ? new Normal.Constant(assign.name(), number.value(), span)
                : new Normal.Copy(assign.name(), normalise(assign.value(), out), span));
        latestAssignment.put(assign.name(), ++assignments);
        yield Normal.UNIT;
      }
      case Expr.Seq seq -> {
        normalise(seq.first(), out);
        yield normalise(seq.second(), out);
      }
      case Expr.If choice -> choice(choice, out);
      case Expr.While loop -> {
        out.add(new Normal.While(block(loop.condition()), block(loop.body()).statements(), span));
        yield Normal.UNIT;
      }
      case Expr.Print print -> {
        out.add(
            new Normal.Print(program.typeOf(print.value()), normalise(print.value(), out), span));
        yield Normal.UNIT;
      }
    };
  }

  private String binary(Expr.Op binary, List<Normal> out) {
    String left = normalise(binary.left(), out);
    int between = out.size();
    int assignmentsBefore = assignments;
    String right = normalise(binary.right(), out);
    String target = temporary();
    // The right operand may change the left one's variable, whose value must be fixed by then.
    if (latestAssignment.getOrDefault(left, 0) > assignmentsBefore) {
      String saved = temporary();
      out.add(between, new Normal.Copy(saved, left, binary.left().span()));
      left = saved;
    }
    out.add(new Normal.Binary(target, binary.op(), left, right, binary.span()));
    return target;
  }

  private String choice(Expr.If choice, List<Normal> out) {
    String condition = normalise(choice.condition(), out);
    Normal.Block then = block(choice.then());
    Normal.Block otherwise = block(choice.otherwise());
    String target = Normal.UNIT;
    if (program.typeOf(choice) != Type.UNIT) {
      target = temporary();
      then.statements().add(new Normal.Copy(target, then.place(), choice.then().span()));
      otherwise
          .statements()
          .add(new Normal.Copy(target, otherwise.place(), choice.otherwise().span()));
    }
    out.add(new Normal.If(condition, then.statements(), otherwise.statements(), choice.span()));
    return target;
  }

  private String named(List<Normal> out, Function<String, Normal> statement) {
    String target = temporary();
    out.add(statement.apply(target));
    return target;
  }

  private String temporary() {
    return "_X" + temporaries++;
  }
}
