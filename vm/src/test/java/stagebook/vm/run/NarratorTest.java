package stagebook.vm.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.ucvm.UcvmOp;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vsm.Vsm;

/** A branch is told by its condition, wherever it leads. */
class NarratorTest {
  private static List<String> sentences(Machine machine, String text) {
    List<String> told = new ArrayList<>();
    Observer listener = new EveryStep(step -> told.add(step.sentence()));
    Code code = Assembler.assemble(machine.read(Source.of("test", text.replace(';', '\n'))));
    new MachineRunner(machine, code)
        .execute(new Run(List.of(), Limits.NONE, printed -> {}, listener));
    return told;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
vrm | set a 0; ifz a t; t: hlt | a is 0, so go to l2.
vrm | set a 5; ifz a t; t: hlt | a is 5, not 0, so go to l2.
vrm | set a 5; ift a t; t: hlt | a is 5, not 0, so go to l2.
vrm | set a 0; ift a t; t: hlt | a is 0, so go to l2.
vrm | set a 0; ifp a t; t: hlt | a is 0, not negative, so go to l2.
vrm | set a -1; ifp a t; t: hlt | a is -1, negative, so go to l2.
vrm | set a -1; ifn a t; t: hlt | a is -1, negative, so go to l2.
vrm | set a 0; ifn a t; t: hlt | a is 0, not negative, so go to l2.
vrm | set a 1; jeq a a t; t: hlt | 1 == 1 is true, so go to l2.
vrm | set a 1; jeq a b t; t: hlt | 1 == 0 is false, so go to l2.
vrm | set a 1; jne a b t; t: hlt | 1 != 0 is true, so go to l2.
vrm | set a 1; jne a a t; t: hlt | 1 != 1 is false, so go to l2.
vrm | set a 1; jlt b a t; t: hlt | 0 < 1 is true, so go to l2.
vrm | set a 1; jlt a a t; t: hlt | 1 < 1 is false, so go to l2.
vrm | set a 1; jle a a t; t: hlt | 1 <= 1 is true, so go to l2.
vrm | set a 1; jle a b t; t: hlt | 1 <= 0 is false, so go to l2.
vsm | push 0; ifz t; t: hlt | Pop 0, so go to l2.
vsm | push 3; ifz t; t: hlt | Pop 3, which is not 0, so go to l2.
vsm | push 0; ifp t; t: hlt | Pop 0, which is not negative, so go to l2.
vsm | push -3; ifp t; t: hlt | Pop -3, which is negative, so go to l2.
vsm | push -3; ifn t; t: hlt | Pop -3, which is negative, so go to l2.
vsm | push 0; ifn t; t: hlt | Pop 0, which is not negative, so go to l2.
mvm | push(7); jumpOnCond(1); quit | Pop 7, and jump to 2.
mvm | push(0); jumpOnCond(1); quit | Pop 0, and go on to 2.
""")
  void aBranchToTheNextInstruction(String name, String code, String sentence) {
    Machine machine = Map.of("vrm", Vrm.MACHINE, "vsm", Vsm.MACHINE, "mvm", Mvm.MACHINE).get(name);
    assertEquals(sentence, sentences(machine, code).get(1));
  }

  @Test
  void aStopThatStartsTheProgramAtItselfIsToldAsAStart() {
    Instruction stop = Instruction.of(Origin.NONE, UcvmOp.STOP);
    String text =
        AssemblyWriter.write(
            Assembler.assemble(
                new Assembly(Ucvm.MACHINE, List.of(stop)).withEntry(Optional.of(Operand.of(1)))));
    assertEquals(
        List.of(
            "The globals are made: push the program's arguments and go to the start, 1.", "Stop."),
        sentences(Ucvm.MACHINE, text));
  }
}
