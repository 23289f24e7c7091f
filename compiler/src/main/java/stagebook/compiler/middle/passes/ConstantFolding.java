package stagebook.compiler.middle.passes;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.Analysis;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;

/**
 * Does at compile time what needs no run: {@code x = 4; y = x * 2} becomes {@code x = 4; y = 8}. A
 * variable is a constant where all paths that can be taken agree on its value. An operation that
 * would fault is left to do so.
 */
final class ConstantFolding implements Analysis<Const> {
  private ConstantFolding() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    return EachInstr.rewrite(
        graph, new ConstantFolding(), (instr, known) -> fold(instr, known, reasons));
  }

  /** The rewriting: what an instruction becomes, or null if it can go. */
  private static @Nullable Instr fold(Instr instr, Facts<Const> known, Reasons reasons) {
    Instr filled = Rewrite.operands(instr, operand -> valueOf(operand, known));

    if (filled instanceof Instr.Binary binary) {
      Atom value = simplify(binary.op(), binary.left(), binary.right());
      if (value != null) {
        return reasons.folded(
            new Instr.Copy(binary.target(), value, instr.origin()), instr, binary);
      }
    }
    if (filled instanceof Instr.Branch branch
        && branch.left() instanceof Const
        && branch.right() instanceof Const) {
      boolean holds = Const.ONE.equals(simplify(branch.op(), branch.left(), branch.right()));
      Instr.Jump jump = new Instr.Jump(holds ? branch.yes() : branch.no(), instr.origin());
      return reasons.decided(jump, instr, branch, holds);
    }
    Optional<String> needless =
        filled instanceof Instr.Apply use
            ? use.primitive().whyNeedless().apply(use)
            : Optional.empty();
    if (needless.isPresent()) {
      reasons.because(instr, needless::get);
      return null;
    }
    return filled.equals(instr) ? instr : reasons.propagated(filled, instr);
  }

  /** The constant or the operand that an operation is sure to give; null if it must be run. */
  private static @Nullable Atom simplify(BinaryOp op, Atom left, Atom right) {
    if (left instanceof Const(int a) && right instanceof Const(int b)) {
      OptionalInt value = op.apply(a, b);
      return value.isPresent() ? new Const(value.getAsInt()) : null;
    }
    if (left instanceof Const && op.commutes()) {
      return simplify(op, right, left);
    }
    return switch (op) {
      case ADD, CHECKED_ADD -> right.equals(Const.ZERO) ? left : null;
      case SUBTRACT -> right.equals(Const.ZERO) ? left : left.equals(right) ? Const.ZERO : null;
      case MULTIPLY, CHECKED_MULTIPLY ->
          right.equals(Const.ONE) ? left : right.equals(Const.ZERO) ? right : null;
      case DIVIDE -> right.equals(Const.ONE) ? left : null;
      default -> null;
    };
  }

  private static Atom valueOf(Atom operand, Facts<Const> known) {
    Const value = operand instanceof Var variable ? known.about(variable) : null;
    return value == null ? operand : value;
  }

  // The analysis: which variables hold a known constant at each point.

  @Override
  public boolean isForward() {
    return true;
  }

  @Override
  public Facts<Const> meet(Facts<Const> one, Facts<Const> other) {
    return one.intersection(other);
  }

  @Override
  public Facts<Const> transfer(Instr instr, Facts<Const> known) {
    if (!(instr instanceof Instr.Definition definition)) {
      return known;
    }
    Atom value =
        switch (definition) {
          case Instr.Copy copy -> valueOf(copy.value(), known);
          case Instr.Binary binary ->
              simplify(binary.op(), valueOf(binary.left(), known), valueOf(binary.right(), known));
          default -> null;
        };

    return value instanceof Const constant
        ? known.with(definition.target(), constant)
        : known.without(definition.target().id());
  }

  @Override
  public boolean mayGo(Instr.Exit exit, Facts<Const> known, int label) {
    if (exit instanceof Instr.Branch branch
        && simplify(branch.op(), valueOf(branch.left(), known), valueOf(branch.right(), known))
            instanceof Const(int holds)) {
      return label == (holds == 1 ? branch.yes() : branch.no());
    }
    return true;
  }
}
