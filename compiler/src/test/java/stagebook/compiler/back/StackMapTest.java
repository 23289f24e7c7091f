package stagebook.compiler.back;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.back.vrm.VrmTarget;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.MiddleEnd;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmOp;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** Runs code on a small heap that is collected at every allocation, so a wrong root soon shows. */
class StackMapTest {
  private static final HeapOptions STRESSED =
      new HeapOptions(HeapOptions.Algorithm.COPYING, 100, true);

  private static Code compile(String text, boolean optimise, OptionalInt registers) {
    CompileOptions options = CompileOptions.PLAIN.withOptimise(optimise);
    IrProgram ir =
        MiddleEnd.ir(
            MiddleEnd.source(
                Languages.named("slang4").emptyMemory().readCell(Source.of("test", text))),
            options);
    return Assembler.assemble(new BackEnd(new VrmTarget(), optimise, registers).generate(ir));
  }

  private static String run(Code code) {
    StringBuilder printed = new StringBuilder();
    new MachineRunner(Vrm.MACHINE, code)
        .execute(
            new Run(List.of(1), STRESSED, Limits.NONE, printed::append, Observer.NONE, done -> {}));
    return printed.toString().strip();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          spilled pointers # 15 # \
            let a = ref 1 in let b = ref 2 in let c = ref 3 in let d = ref 4 in let e = ref 5 in \
            print (!a + !b + !c + !d + !e)
          two copies in one register # 8 # \
            let a = ref 4 in let b = if ? = 1 then a else a in let c = ref 0 in print (!a + !b + !c)
          what only a handler reads # 12 # \
            let f(n : int) : int = raise !(ref n); \
            let r = ref 5 in print (try f 7 handle (e : int) -> e + !r)
          a reused field # 6 # \
            let f(p : int ref * int) : int = !(fst p) + !(ref 2) + !(fst p); print (f (ref 2, 0))
          a sum of a number and a pointer # 7 # \
            let size(s : int + int ref) : int = case s of inl (n : int) -> n | inr (r : int ref) -> !r; \
            let f(s : int + int ref) : int = \
              (case s of inl (n : int) -> n | inr (r : int ref) -> !r) + !(ref 1) \
              + (case s of inl (n : int) -> n | inr (r : int ref) -> !r); \
            print (f (inl (int ref) 1) + f (inr int (ref 1)) + size (inr int (ref 1)))
          the arguments of a tail call # 30 # \
            let f(n : int, r : int ref) : int = if n = 0 then !r else f(n - 1, ref (!r + 3)); \
            print (f(10, ref 0))
          a raise where a pointer is wanted # 3 # \
            let never() : int = let x = raise 3 in let p = if ? = 1 then x else ref 1 in !p; \
            print (try !(ref 1) + never() handle (e : int) -> !(ref e))
          what finished calls left # 100 # \
            let f(n : int) : int = let p = (n, n, n, n, n, n, n, n) in !(ref 1) + p.8 - n; \
            let i = ref 0; begin while !i < 100 do i := !i + f(!i); print !i end
          a receiver while its argument is made # 9 # \
            class A(x : int) method plus(r : int ref) : int = self.x + !r end; \
            print (new A(4)).plus(ref 5)
          """)
  void keepsTheRightRoots(String rule, String printed, String text) {
    ObjectFormat format = Vrm.MACHINE.objectFormat().orElseThrow();
    for (boolean optimise : List.of(false, true)) {
      for (OptionalInt registers : List.of(OptionalInt.empty(), OptionalInt.of(3))) {
        Code code = compile(text, optimise, registers);
        String assembly = AssemblyWriter.write(code);
        assertEquals(printed, run(code), assembly);
        assertEquals(
            printed, run(Assembler.assemble(Vrm.MACHINE.read(Source.of("test", assembly)))));
        assertEquals(printed, run(Assembler.assemble(format.load("test", format.write(code)))));
      }
    }
  }

  @Test
  void hasOneEntryForAPointerHoweverManyAllocationsItOutlives() {
    int refs = 300;
    Code code = compile("(ref 0" + ", ref 1".repeat(refs - 1) + ")", false, OptionalInt.empty());
    assertEquals(
        refs - 1, code.instructions().stream().filter(each -> each.op() == VrmOp.ROOTR).count());
  }
}
