package stagebook.compiler.lang.minila;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.minila.driver.Minila;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

class MinilaTest {
  private static final List<BigInteger> EDGES =
      Stream.of(
              "0",
              "1",
              "2",
              "3037000499",
              "3037000500",
              "4294967296",
              "9223372036854775807",
              "9223372036854775808",
              "18446744073709551616")
          .map(BigInteger::new)
          .toList();

  private static Program read(String text) {
    return new Minila().readFile(Source.of("test", text));
  }

  private static String run(String text, String engine, CompileOptions options) {
    Program program = read(text);
    Run run = new Run(List.of(), Limits.NONE, printed -> {}, Observer.NONE);
    return new Job()
        .call(
            () ->
                program
                    .finish(Engines.prepare(program, engine, options).execute(run))
                    .closingOutput());
  }

  private static void assertEverywhere(String wanted, String text) {
    assertEquals(wanted, run(text, "interp", CompileOptions.PLAIN));
    assertEquals(wanted, run(text, "mvm", CompileOptions.PLAIN));
    assertEquals(wanted, run(text, "mvm", CompileOptions.OPTIMISED));
  }

  @Test
  void arithmeticCrossesTheEdgeOfALongInBothDirections() {
    for (BigInteger a : EDGES) {
      for (BigInteger b : EDGES) {
        BigInteger divisor = b.add(BigInteger.ONE);
        assertEverywhere(
            "a = %s\nb = %s\nc = %s\nd = %s\ne = %s\nf = %s\ng = %s\nh = %d\ni = 1\n"
                .formatted(
                    a,
                    b,
                    a.add(b),
                    a.subtract(b).abs(),
                    a.multiply(b),
                    a.divide(divisor),
                    a.mod(divisor),
                    a.compareTo(b) < 0 ? 1 : 0),
            "a := %s; b := %s; c := a + b; d := a - b; e := a * b; f := a / (b + 1); g := a %% (b + 1); h := a < b; if c - a - b { i := 0; } else { i := 1; }"
                .formatted(a, b));
      }
    }
  }

  @Test
  void aLongSumIsFoldedToOneConstant() {
    Program program = read("x := 1" + " + 1".repeat(99_999) + " ;");
    Code code = new Job().call(() -> Engines.code(program, Mvm.MACHINE, CompileOptions.OPTIMISED));
    assertEquals("push(100000)", code.spell(0));
    assertEquals(3, code.size());
  }

  @Test
  void deepNestingRuns() {
    assertEverywhere("x = 9001\n", "x := " + "1 + (".repeat(9000) + "1" + ")".repeat(9000) + " ;");
    assertEverywhere("x = 1\n", "if 1 { ".repeat(5000) + "x := 1 ;" + " } else { }".repeat(5000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"interp", "mvm"})
  void theStopButtonIsHeardWithinAFewStepsOnHugeNumbers(String engine) {
    Program program = read("x := 3 ; for i 1 17 { x := x * x ; } while 1 { y := x * x ; }");
    Job job = new Job();
    Run run = new Run(List.of(), Limits.NONE, printed -> {}, Observer.NONE, steps -> job.stop());
    Rejected stop =
        assertThrows(
            Rejected.class,
            () ->
                job.run(() -> Engines.prepare(program, engine, CompileOptions.PLAIN).execute(run)));
    assertEquals(Diagnostic.Kind.INTERRUPT, stop.diagnostic().kind());
    assertTrue(run.steps() < 400, run.steps() + " steps");
  }

  @Test
  void aFileHasNoBareExpression() {
    Rejected fault = assertThrows(Rejected.class, () -> read("x := 1 ;\nx + 1").check());
    assertEquals("test:2:3", fault.diagnostic().span().place());
  }

  @Test
  void aLoopThatOnlyPushesOverflowsTheStack() {
    Code code = Assembler.assemble(Mvm.MACHINE.read(Source.of("test", "push(1); bjump(1); quit")));
    Run run = new Run(List.of(), Limits.NONE, printed -> {}, Observer.NONE);
    Rejected fault =
        assertThrows(Rejected.class, () -> new MachineRunner(Mvm.MACHINE, code).execute(run));
    assertTrue(fault.diagnostic().message().startsWith("stack overflow"));
  }
}
