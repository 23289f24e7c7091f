package stagebook.compiler.middle.passes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.back.BackEnd;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.regalloc.RegisterAllocator;
import stagebook.compiler.back.vrm.VrmTarget;
import stagebook.compiler.middle.flow.Verifier;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.IrReader;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.machines.vrm.VrmOp;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * Runs the files in {@code src/test/cases}, one for each pass. A case opens with {@code ===} and
 * the rule that it shows. Then come the IR before the pass, {@code ---}, and the IR after it or the
 * word "unchanged". Both versions also run, and must do the same.
 */
class PassCasesTest {
  private static final Target TARGET = new VrmTarget();
  private static final List<Integer> INPUTS = List.of(3, 4);

  /** The back end's two rewritings of the IR. */
  private static final List<Pass> BACK_END =
      List.of(
          new Pass(
              "constants",
              "constant loading",
              (graph, reasons) -> TARGET.prepare(graph.procedure(), true)),
          new Pass(
              "spill",
              "spilling",
              (graph, reasons) ->
                  RegisterAllocator.allocate(graph.procedure(), OptionalInt.of(3), false).code()));

  static Stream<Arguments> cases() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Pass pass : Stream.concat(Passes.ALL.stream(), BACK_END.stream()).toList()) {
      String file = Files.readString(Path.of("src/test/cases", pass.key() + ".txt"));
      for (String text :
          file.replace("\r\n", "\n").substring("=== ".length()).split("(?m)^=== ", -1)) {
        String[] parts = text.split("\n---\n", 2);
        String[] head = parts[0].split("\n", 2);
        all.add(
            Arguments.of(
                Named.of(pass.key() + ": " + head[0], pass), head[1].strip(), parts[1].strip()));
      }
    }
    return all.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void doesWhatItsFileSays(Pass pass, String before, String after) {
    IrProgram start = IrReader.read(before);
    assertEquals(List.of(), Verifier.faults(start));
    IrProgram end = new Optimiser(List.of(pass), 1).optimise(start);
    assertEquals(after.equals("unchanged") ? before : after, IrReader.text(end));
    assertEquals(List.of(), Verifier.faults(end));
    assertEquals(run(start), run(end));
  }

  @Test
  void aPassNeedNotGiveReasons() {
    Pass silent =
        new Pass(
            "empty",
            "remove all but the exits",
            (graph, reasons) ->
                graph
                    .procedure()
                    .withBlocks(
                        graph.procedure().blocks().stream()
                            .map(block -> block.withCode(List.of(block.exit())))
                            .toList()));
    IrProgram emptied =
        new Optimiser(List.of(silent), 1).optimise(IrReader.read("B0:\n  x = 1\n  halt"));
    assertEquals("B0:\n  halt", IrReader.text(emptied));
  }

  private static String run(IrProgram program) {
    Code code =
        Assembler.assemble(new BackEnd(TARGET, false, OptionalInt.empty()).generate(program));
    Set<Opcode> reads = Set.of(VrmOp.INP, VrmOp.RDI);
    int inputs =
        (int) code.instructions().stream().map(Instruction::op).filter(reads::contains).count();
    StringBuilder printed = new StringBuilder();
    Limits limits = new Limits(10_000, Limits.UNLIMITED, Limits.UNLIMITED, "");
    Attempt attempt =
        Attempt.of(
            new MachineRunner(TARGET.machine(), code),
            new Run(INPUTS.subList(0, inputs), limits, printed::append, Observer.NONE));
    return printed + attempt.stop().map(Diagnostic::message).orElse("");
  }
}
