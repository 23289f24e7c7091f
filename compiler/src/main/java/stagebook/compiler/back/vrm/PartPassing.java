package stagebook.compiler.back.vrm;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;

/**
 * Takes each allocation apart, since an object may have more fields than there are registers:
 * {@code p = new tuple(a, b)} becomes {@code part a; part b; p = new tuple of 2}.
 */
final class PartPassing {
  private PartPassing() {}

  static Procedure run(Procedure procedure) {
    List<BasicBlock> blocks = new ArrayList<>();
    for (BasicBlock block : procedure.blocks()) {
      List<Instr> code = new ArrayList<>();
      for (Instr instr : block.code()) {
        if (instr instanceof Instr.Allocate whole) {
          whole.fields().forEach(field -> code.add(new Instr.Part(field, whole.origin())));
          int parts = whole.handedOver() + whole.fields().size();
          code.add(
              new Instr.Allocate(whole.target(), whole.kind(), parts, List.of(), whole.origin()));
        } else {
          code.add(instr);
        }
      }
      blocks.add(block.withCode(code));
    }
    return procedure.withBlocks(blocks);
  }
}
