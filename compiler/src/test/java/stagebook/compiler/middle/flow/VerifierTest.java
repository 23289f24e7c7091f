package stagebook.compiler.middle.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.CodeLabel;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Primitive;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Origin;

class VerifierTest {
  private static final Origin HERE = Origin.NONE;
  private static final Var X = Var.temporary(0, "x");
  private static final Instr HALT =
      new Instr.Halt(new LinkedHashMap<>(), new LinkedHashMap<>(), HERE);

  private static List<String> faults(BasicBlock... blocks) {
    return Verifier.faults(IrProgram.of(new Procedure("", HERE, List.of(), 0, 1, List.of(blocks))));
  }

  private static BasicBlock block(int label, Instr... code) {
    return new BasicBlock(label, List.of(code));
  }

  @Test
  void findsAReadThatSomePathReachesFirst() {
    assertEquals(
        List.of("top level may read x before it has a value"),
        faults(
            block(0, new Instr.Branch(BinaryOp.LESS, Const.ZERO, Const.ONE, 1, 2, HERE)),
            block(1, new Instr.Copy(X, Const.ONE, HERE), new Instr.Jump(2, HERE)),
            block(2, new Instr.Apply(Primitive.PRINT, "", List.of(X), HERE), HALT)));
  }

  @Test
  void findsMalformedBlocks() {
    assertEquals(
        List.of("B0 of top level has no exit"),
        faults(block(0, new Instr.Copy(X, Const.ONE, HERE))));
    assertEquals(
        List.of("B0 of top level has 'halt', which is not last"), faults(block(0, HALT, HALT)));
    assertEquals(
        List.of("B0 of top level goes to B7, which is missing or is the entry"),
        faults(block(0, new Instr.Jump(7, HERE))));
    assertEquals(
        List.of("B0 of top level shares its label with another block"),
        faults(block(0, HALT), block(0, HALT)));
  }

  @Test
  void findsCallsThatDoNotMatch() {
    assertEquals(
        List.of("B0 of top level has 'x = call f', which matches no function with 0 parameters"),
        faults(block(0, new Instr.Call(X, new CodeLabel("f"), 0, HERE), HALT)));
    assertEquals(
        List.of("B0 of top level has 'halt', which leaves an argument without a call"),
        faults(block(0, new Instr.Argument(Const.ONE, HERE), HALT)));
    assertEquals(
        List.of("B0 of top level has 'return 1', which is outside every function"),
        faults(block(0, new Instr.Return(Const.ONE, HERE))));
  }
}
