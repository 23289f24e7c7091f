package stagebook.compiler.lang.slang;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vsm.Vsm;
import stagebook.vm.machines.vsm.VsmOp;

/**
 * Translates the tree to the stack machine. The code of every expression leaves exactly one more
 * word on the stack: its value, which for type unit is 0.
 */
public final class VsmGenerator {
  private final Emitter out = new Emitter("_l", 0);
  private final Control control = new Control(out, VsmOp.JMP, VsmOp.NOP);
  private final Map<String, Integer> slots = new LinkedHashMap<>();
  private final CheckedSlang program;
  private final Translator translator;
  private final SlangConstructs constructs;

  private VsmGenerator(CheckedSlang program, Translator translator) {
    this.program = program;
    this.translator = translator;
    this.constructs = new SlangConstructs(program, this::slot, this::expression);
    program.variables().forEach(name -> slots.put(name, slots.size()));
  }

  public static Assembly generate(CheckedSlang program, Translator translator) {
    return new VsmGenerator(program, translator).generate();
  }

  private Assembly generate() {
    program.initialise(out, name -> push(Span.NONE, "slot for " + name, program.startOf(name)));
    expression(program.tree(), true);
    out.emit(Span.NONE, "end of the program", VsmOp.HLT);
    List<Variable> globals = new ArrayList<>();
    slots.forEach(
        (name, slot) -> globals.add(new Variable(name, Role.GLOBAL, new Place.Word(slot))));
    return new Assembly(
        Vsm.MACHINE, out.instructions(), List.copyOf(globals), Optional.of(new Place.Top()));
  }

  private void expression(Expr expr) {
    expression(expr, false);
  }

  private void expression(Expr expr, boolean endsProgram) {
    if (translator.translate(() -> constructs.of(expr), out)) {
      return;
    }
    Span span = expr.span();
    switch (expr) {
      case Expr.Skip skip -> pushUnit(span);
      case Expr.Int number -> push(span, "", number.value());
      case Expr.Bool truth -> push(span, Boolean.toString(truth.value()), truth.value() ? 1 : 0);
      case Expr.Deref variable ->
          out.emit(span, "get " + variable.name(), VsmOp.LOAD, slot(variable.name()));
      case Expr.UnaryOp unary -> unary(unary);
      case Expr.Op binary -> binary(binary);
      case Expr.Assign assign -> {
        expression(assign.value());
        out.emit(span, "set " + assign.name(), VsmOp.STORE, slot(assign.name()));
        pushUnit(span);
      }
      case Expr.Seq seq -> {
        forEffect(seq.first());
        expression(seq.second(), endsProgram);
      }
      case Expr.If choice -> {
        expression(choice.condition());
        control.choice(
            span,
            "if",
            branch(span, "if false, go to else", VsmOp.IFZ),
            () -> expression(choice.then()),
            () -> expression(choice.otherwise()));
      }
      case Expr.While loop -> {
        control.loop(
            span,
            () -> {
              expression(loop.condition());
              return branch(span, "if false, leave the loop", VsmOp.IFZ);
            },
            () -> forEffect(loop.body()));
        // The slides' loop pushes nothing, which is harmless only if no 'pop' can follow it.
        if (!endsProgram) {
          pushUnit(span);
        }
      }
      case Expr.Print print -> {
        expression(print.value());
        out.emit(
            span,
            span.excerpt(32),
            program.typeOf(print.value()) == Type.BOOL ? VsmOp.PRB : VsmOp.PRI);
        pushUnit(span);
      }
    }
  }

  private void unary(Expr.UnaryOp unary) {
    Span span = unary.span();
    if (unary.op() == Expr.Prefix.NEGATE) {
      push(span, "zero, for negation", 0);
      expression(unary.operand());
      out.emit(span, span.excerpt(32), VsmOp.SUB);
    } else {
      expression(unary.operand());
      truth(span, "~", branch(span, "false becomes true", VsmOp.IFZ), false);
    }
  }

  private void binary(Expr.Op binary) {
    Span span = binary.span();
    expression(binary.left());
    expression(binary.right());
    VsmOp op =
        switch (binary.op()) {
          case PLUS -> VsmOp.ADD;
          case MINUS, AT_LEAST -> VsmOp.SUB;
          case TIMES -> VsmOp.MUL;
        };
    out.emit(span, span.excerpt(32), op);
    if (binary.op() == Expr.Infix.AT_LEAST) {
      truth(span, ">=", branch(span, "negative means false", VsmOp.IFN), true);
    }
  }

  /** Pushes {@code untaken} if the branch falls through, and its opposite if the branch jumps. */
  private void truth(Span span, String construct, int branch, boolean untaken) {
    control.choice(
        span,
        construct,
        branch,
        () -> push(span, "the answer is " + untaken, untaken ? 1 : 0),
        () -> push(span, "the answer is " + !untaken, untaken ? 0 : 1));
  }

  private void forEffect(Expr expr) {
    expression(expr);
    out.emit(expr.span(), "drop the unit value", VsmOp.POP);
  }

  private int branch(Span span, String comment, VsmOp op) {
    return out.emit(span, comment, op, Operand.of(Control.LATER));
  }

  private void pushUnit(Span span) {
    push(span, "the unit value", 0);
  }

  private void push(Span span, String comment, int value) {
    out.emit(span, comment, VsmOp.PUSH, Operand.of(value));
  }

  private Operand slot(String name) {
    return Operand.of(Objects.requireNonNull(slots.get(name)));
  }
}
