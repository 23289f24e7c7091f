package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import java.util.List;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.machines.mvm.MvmOp;

/**
 * Translates the tree to Minila's machine, as on the slides. An expression's code leaves its value
 * on the stack, and a statement's leaves the stack as it was. The assembler turns labels into the
 * distances that the slides compute from the lengths of lists.
 */
public final class MvmGenerator {
  private final Emitter out = new Emitter("L", 1);

  private final MinilaConstructs constructs =
      new MinilaConstructs(this::statement, this::expression);
  private final Translator translator;

  private MvmGenerator(Translator translator) {
    this.translator = translator;
  }

  public static Assembly generate(CheckedMinila program, Translator translator) {
    return new MvmGenerator(translator).program(program);
  }

  private Assembly program(CheckedMinila program) {
    out.carried(() -> program.carried().forEach(this::carry));
    statement(program.body());
    program.result().ifPresent(this::expression);
    out.emit(Span.NONE, "end of the program", MvmOp.QUIT);
    List<Variable> globals =
        program.variables().stream()
            .map(name -> new Variable(name, Role.GLOBAL, new Place.Named(name)))
            .toList();
    return new Assembly(
        Mvm.MACHINE, out.instructions(), globals, program.result().map(result -> new Place.Top()));
  }

  private void carry(String name, BigInteger value) {
    out.emit(Span.NONE, "", MvmOp.PUSH, new Operand.Num(value));
    out.emit(Span.NONE, name + " from an earlier cell", MvmOp.STORE, Operand.of(name));
  }

  private void statement(Stm stm) {
    if (translator.translate(() -> constructs.of(stm), out)) {
      return;
    }
    switch (stm) {
      case Stm.Empty empty -> {}
      case Stm.Assign(String name, Exp value, Span span) -> {
        expression(value);
        out.emit(span, span.excerpt(32), MvmOp.STORE, Operand.of(name));
      }
      case Stm.If(Exp condition, Stm then, Stm otherwise, Span span) -> {
        String second = test(condition, span, "the first block", "go to 'else'");
        String end = out.newLabel();
        statement(then);
        out.emit(span, "skip the 'else' block", MvmOp.JUMP, Operand.of(end));
        out.label(second);
        statement(otherwise);
        out.label(end);
      }
      case Stm.While(Exp condition, Stm body, Span span) -> {
        String top = out.newLabel();
        out.label(top);
        String end = test(condition, span, "the body", "leave the loop");
        statement(body);
        out.emit(span, "back to the test", MvmOp.BJUMP, Operand.of(top));
        out.label(end);
      }
      case Stm.For loop -> statement(loop.expansion());
      case Stm.Seq seq -> seq.parts().forEach(this::statement);
    }
  }

  /** Goes on if the condition holds, and otherwise jumps to the label that this returns. */
  private String test(Exp condition, Span span, String entered, String otherwise) {
    String yes = out.newLabel();
    String no = out.newLabel();
    expression(condition);
    out.emit(span, "if true, enter " + entered, MvmOp.JUMP_ON_COND, Operand.of(yes));
    out.emit(span, "if false, " + otherwise, MvmOp.JUMP, Operand.of(no));
    out.label(yes);
    return no;
  }

  private void expression(Exp exp) {
    if (translator.translate(() -> constructs.of(exp), out)) {
      return;
    }
    switch (exp) {
      case Exp.Num(BigInteger value, Span span) ->
          out.emit(span, "", MvmOp.PUSH, new Operand.Num(value));
      case Exp.Var(String name, Span span) -> out.emit(span, "", MvmOp.LOAD, Operand.of(name));
      case Exp.Op op -> {
        expression(op.left());
        expression(op.right());
        String comment = op.isImplied() ? "" : op.span().excerpt(32);
        out.emit(op.site(), comment, op.op().instruction());
      }
    }
  }
}
