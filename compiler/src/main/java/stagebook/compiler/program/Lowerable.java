package stagebook.compiler.program;

import stagebook.compiler.middle.ir.IrProgram;

/**
 * A program whose language has a lowering to the IR. That is all that it needs to reach {@code vrm}
 * and the middle end's views.
 */
public interface Lowerable {
  IrProgram lower(CompileOptions options);
}
