package stagebook.compiler.lang.slang;

import java.util.function.IntSupplier;
import stagebook.vm.base.Span;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;

/**
 * The two jump patterns that both machines share. A construct takes its labels after its parts have
 * taken theirs, as on the slides, so forward jumps are emitted first and patched afterwards.
 */
record Control(Emitter out, Opcode jump, Opcode nop) {
  /** The target of a jump that is not yet patched. */
  static final String LATER = "?";

  /** {@code branch k; FIRST; jmp m; k: SECOND; m: nop}, where the branch is already emitted. */
  void choice(Span span, String construct, int branch, Runnable first, Runnable second) {
    first.run();
    int skip = out.emit(span, "skip the other case", jump, Operand.of(LATER));
    int start = out.here();
    second.run();
    if (out.here() == start) {
      out.emit(span, "nothing to do", nop);
    }
    out.patch(branch, out.labelAt(start));
    out.patch(skip, out.labelAt(out.emit(span, "end of " + construct, nop)));
  }

  /** {@code k: TEST; branch m; BODY; jmp k; m: nop}, where {@code test} returns its branch. */
  void loop(Span span, IntSupplier test, Runnable body) {
    int start = out.here();
    int branch = test.getAsInt();
    body.run();
    int back = out.emit(span, "back to the test", jump, Operand.of(LATER));
    out.patch(branch, out.labelAt(out.emit(span, "end of while", nop)));
    out.patch(back, out.labelAt(start));
    out.remark(start, "start of while");
  }
}
