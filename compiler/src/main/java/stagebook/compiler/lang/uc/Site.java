package stagebook.compiler.lang.uc;

import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.base.Span;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Scope;
import stagebook.vm.machines.ucvm.UcvmOp;

/**
 * The compile-time environment at one point of the code.
 *
 * @param depth how many words the frame's parameters and locals take
 * @param carried whether the code comes from an earlier cell
 */
record Site(Scope scope, int arguments, int depth, boolean carried) {
  /** In the start-up code, which has made the globals in {@code made}. */
  static Site top(Scope made, boolean carried) {
    return new Site(made, 0, 0, carried);
  }

  Site with(Symbol variable) {
    return new Site(
        scope.with(variable.at(new Place.InFrame(variable.offset()))),
        arguments,
        variable.end(),
        carried);
  }

  /** How many words the locals take. */
  int locals() {
    return depth - arguments;
  }

  /** An instruction that stands here. */
  Instruction make(Span span, String comment, UcvmOp op, int... numbers) {
    return Instruction.of(origin(span, comment), op, Operand.numbers(numbers));
  }

  Instruction jump(Span span, String comment, UcvmOp op, String label) {
    return Instruction.of(origin(span, comment), op, Operand.of(label));
  }

  Origin origin(Span span, String comment) {
    return new Origin(span, comment, scope, carried);
  }
}
