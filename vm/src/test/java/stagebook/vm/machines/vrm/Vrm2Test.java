package stagebook.vm.machines.vrm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.EveryStep;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

class Vrm2Test {
  private static final HeapOptions STRESSED =
      new HeapOptions(HeapOptions.Algorithm.COPYING, 40, true);

  /** Steps through code, drawing every state, and adds each step's sentence to {@code told}. */
  private static void step(String text, List<String> told) {
    Observer narrator =
        new EveryStep(
            step -> {
              told.add(step.sentence());
              assertNotEquals(List.of(), step.snapshot().areas());
            });
    Limits limits = new Limits(60, Limits.UNLIMITED, Limits.UNLIMITED, "");
    new MachineRunner(Vrm.MACHINE, Assembler.assemble(Vrm.MACHINE.read(Source.of("test", text))))
        .execute(new Run(List.of(0, 20), STRESSED, limits, printed -> {}, narrator, done -> {}));
  }

  @Test
  void aRaiseSaysHowManyCallsItDrops() {
    List<String> told = new ArrayList<>();
    step("try h; call a 0 f; h: try k; raise a; k: hlt; f: call a 0 g; g: set a 7; raise a", told);
    assertEquals(
        List.of(
            "Raise 7: drop 2 calls, and go to the handler at l2.",
            "Raise 0, and go to the handler at l4."),
        told.stream().filter(sentence -> sentence.startsWith("Raise")).toList());
  }

  /** Any exception but a {@link Rejected} fails the test. */
  @Test
  void anyCodeRunsOrFaults() {
    Random random = new Random(2);
    List<String> told = new ArrayList<>();
    for (int program = 0; program < 1000; program++) {
      try {
        step(randomCode(random), told);
      } catch (Rejected fault) {
        assertNotEquals(Diagnostic.Kind.INTERNAL, fault.diagnostic().kind());
      }
    }
    for (String start : List.of("Make a ref", "Raise", "Replace the frame", "Store the pointer")) {
      assertTrue(told.stream().filter(sentence -> sentence.startsWith(start)).count() > 5, start);
    }
  }

  /** A start that makes an object, a handler and a call; and then anything. */
  private static String randomCode(Random random) {
    List<VrmOp> ops =
        new ArrayList<>(List.of(VrmOp.ARG, VrmOp.CALL, VrmOp.ENT, VrmOp.RET, VrmOp.STF, VrmOp.MOV));
    Arrays.stream(VrmOp.values()).filter(op -> op.version() == 2).forEach(ops::add);
    StringBuilder text = new StringBuilder("try 9; arg r1; call r2 1 3; fld r1; fld r1; ref r0\n");
    for (int line = 0; line < 14; line++) {
      VrmOp op = ops.get(random.nextInt(ops.size()));
      text.append(op.mnemonic());
      for (OperandKind.Parameter operand : op.parameters()) {
        text.append(
            switch (operand.kind()) {
              case REGISTER -> " r" + random.nextInt(3);
              case ADDRESS -> " " + (random.nextInt(23) - 1);
              default -> " " + (random.nextInt(20) == 0 ? Integer.MAX_VALUE : random.nextInt(3));
            });
      }
      text.append('\n');
    }
    return text.toString();
  }
}
