package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.shape.Lines;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Whole procedures as {@code %ir} shows them, each line linked to its source. */
public final class IrListing {
  private IrListing() {}

  public static List<Lines.Line> lines(List<Procedure> procedures) {
    List<Lines.Line> lines = new ArrayList<>();
    for (Procedure procedure : procedures) {
      if (!lines.isEmpty()) {
        lines.add(new Lines.Line("", Span.NONE));
      }
      if (procedures.size() > 1 || !procedure.name().isEmpty()) {
        lines.add(new Lines.Line(IrText.heading(procedure), procedure.origin().span()));
      }
      for (BasicBlock block : procedure.blocks()) {
        Job.checkpoint();
        lines.add(new Lines.Line(block.name() + ":", Span.NONE));
        for (Instr instr : block.code()) {
          String mark =
              instr.origin().carried() && !procedure.origin().carried()
                  ? "  (from an earlier cell)"
                  : "";
          lines.add(new Lines.Line(IrText.INDENT + IrText.of(instr) + mark, instr.span()));
        }
      }
    }
    return lines;
  }
}
