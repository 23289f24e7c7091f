package stagebook.compiler.middle.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.CodeLabel;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.IrReader;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ptr p = new ref(1); n = p; halt | mixes a pointer and a number",
        "p = new ref(1); halt | hides a pointer",
        "ptr p = new tuple(1); p[1] = 2; halt | changes a fixed field",
        "arg 1; ptr p = new ref(1); x = call *p; halt | may move an argument that is waiting",
        "tail f | is outside every function",
        "goto B1; B1:; e = caught value; halt | goes to the handler B1 without a raise",
        "raise 1 handle B1; B1:; halt | has B1 as its handler, which catches nothing",
        "goto B1 handle B2; B1:; halt; B2:; e = caught value; halt | does not end with one",
        "try B1 handle B2; B1:; x = 1; raise x handle B2; B2:; e = caught value; print x; halt | may read x"
      })
  void findsWhatWouldMisleadTheCollectorOrAHandler(String code, String fault) {
    List<String> found = Verifier.faults(IrReader.read("B0:\n" + code.replace("; ", "\n")));
    assertEquals(1, found.size(), found::toString);
    assertTrue(found.getFirst().contains(fault), found::toString);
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
