package stagebook.vm.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.Disassembler;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.ucvm.UcvmOp;

/** Whatever the code, a trap ends in a fault or in progress, and stepping changes nothing. */
class TrappingExecutionTest {
  private static final int[] ODD = {-2, 300, Integer.MIN_VALUE, Integer.MAX_VALUE};

  private static final Observer EVERY_STEP =
      new EveryStep(
          step -> assertFalse(step.sentence().isEmpty() || step.snapshot().areas().isEmpty()));

  @Property(tries = 1500, seed = "1")
  void randomCodeRunsFlatOutAsItSteps(@ForAll long seed, @ForAll boolean isUcvm) {
    Machine machine = isUcvm ? Ucvm.MACHINE : Mcvm.MACHINE;
    Random random = new Random(seed);
    List<Instruction> instructions = new ArrayList<>();
    for (int at = 0; at < 14; at++) {
      // Each machine's first instruction pushes a constant, which gives the others something to do.
      Opcode op = machine.opcodes().get(at < 4 ? 0 : random.nextInt(machine.opcodes().size()));
      Operand[] operands = new Operand[op.parameters().size()];
      Arrays.setAll(operands, index -> Operand.of(operand(random, op.kind(index))));
      instructions.add(Instruction.of(Origin.NONE, op, operands));
    }
    assertRunsAsItSteps(new Assembly(machine, instructions), 60);
  }

  /** The budget ends at each instruction of the loop, around the turn that outgrows the store. */
  @Test
  void theAddressOfALocalRunsFlatOutAsItSteps() {
    Assembly loop =
        new Assembly(
            Ucvm.MACHINE,
            List.of(
                Instruction.of(Origin.NONE, UcvmOp.GETBP),
                Instruction.of(Origin.NONE, UcvmOp.CSTI, Operand.of(1006)),
                Instruction.of(Origin.NONE, UcvmOp.ADD),
                Instruction.of(Origin.NONE, UcvmOp.PRINTI),
                Instruction.of(Origin.NONE, UcvmOp.GOTO, Operand.of(0))));
    int storeFull = 5 * WordStore.empty().length;
    for (int steps = storeFull - 10; steps < storeFull + 10; steps++) {
      assertRunsAsItSteps(loop, steps);
    }
  }

  private static void assertRunsAsItSteps(Assembly assembly, int steps) {
    Code code = Assembler.assemble(Disassembler.withListingAsSource("test", assembly));
    assertEquals(
        outcome(code, steps, Observer.NONE),
        outcome(code, steps, EVERY_STEP),
        AssemblyWriter.write(code));
  }

  private static int operand(Random random, OperandKind kind) {
    int value =
        random.nextInt(12) == 0
            ? ODD[random.nextInt(ODD.length)]
            : random.nextInt(kind == OperandKind.ADDRESS ? 16 : 5) - 1;
    return kind == OperandKind.INDEX ? Math.max(0, value) : value;
  }

  private static String outcome(Code code, int steps, Observer observer) {
    StringBuilder seen = new StringBuilder();
    Run run =
        new Run(
            List.of(3),
            new Limits(steps, Limits.UNLIMITED, Limits.UNLIMITED, ""),
            seen::append,
            observer);
    try {
      new MachineRunner((Machine) code.instructionSet(), code).execute(run);
    } catch (Rejected stop) {
      seen.append(stop.diagnostic().render());
    }
    return seen + " after " + run.steps();
  }
}
