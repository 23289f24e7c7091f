package stagebook.compiler.lang.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.uc.driver.Uc;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** The exact code of each compiler, and what the front end does with whole files. */
class ListingsTest {
  private static final CompileOptions BOOK = new CompileOptions(false, false, Map.of(Uc.BOOK, ""));

  @Test
  void microcPutsFunctionsAndGlobalsInReverseAndTidiesNothing() {
    assertEquals(
        "Jsr 2; Hlt; Ent 0; Lit 2; Lod 1; Jsr 9; Drp; Lit 0; Rts 0; Ent 1; Lfp -3; Beq 4; Lfp 1; Rts 2; Bra 1; Lit 0; Rts 2",
        assembled(
            "microc", "int g; int h; f(a, b) { int c; if (b) return c; } main() { f(g, 2); }"));
  }

  @Test
  void anEmptyForTestsTheConstantOne() {
    assertEquals(
        "Jsr 2; Hlt; Ent 0; Bra 3; Lit 7; Drp; Lit 1; Bne -3; Lit 0; Rts 0",
        assembled("microc", "main() { for (;;) 7; }"));
  }

  @Test
  void aConditionDrawsItsLabelsLastExceptInTheBook() {
    String text = "void main() { if (1 && 2) while (3) 4; }";
    assertEquals(
        "L1: CSTI 1; IFZERO L7; CSTI 2; GOTO L6; L7: CSTI 0; L6: IFZERO L2; GOTO L5; L4: CSTI 4; INCSP -1; L5: CSTI 3; IFNZRO L4; GOTO L3; L2: INCSP 0; L3: INCSP 0; RET -1",
        functions(text, CompileOptions.PLAIN));
    assertTrue(functions(text, BOOK).startsWith("L1: CSTI 1; IFZERO L5; CSTI 2; GOTO L4;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "return main(n * 1 - 0); # GETBP; LDI; TCALL 1 1 L1",
        "return main(&n); # GETBP; CALL 1 L1; RET 1",
        "return !(n != 2); # GETBP; LDI; CSTI 2; EQ; RET 1",
        "return n != 0; # GETBP; LDI; NOT; NOT; RET 1",
        "return !!n; # GETBP; LDI; NOT; NOT; RET 1",
        "if (false) println; return 5; print 6; # L2: CSTI 5; RET 1",
        "while (true) print 1; # L2: CSTI 1; PRINTI; INCSP -1; GOTO L2",
        "if (n && !n) print 1; # GETBP; LDI; IFZERO L2; GETBP; LDI; IFNZRO L2; CSTI 1; PRINTI; RET 1; L2: RET 0",
        "return n || 7; # GETBP; LDI; IFNZRO L2; CSTI 7; RET 1; L2: CSTI 1; RET 1",
        "print 1; int a[2]; # CSTI 1; PRINTI; INCSP -1; INCSP 2; GETSP; CSTI 1; SUB; RET 3",
      })
  void theBackwardsCompilerFollowsItsRules(String body, String code) {
    assertEquals(
        "L1: " + code, functions("int main(int n) { " + body + " }", CompileOptions.OPTIMISED));
  }

  @Test
  void theBookAlsoMergesAGrowingStackChange() {
    assertEquals(
        "L1: CSTI 1; PRINTI; RET 0",
        functions("void main() { print 1; int x; }", BOOK.withOptimise(true)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "microc # f() { } # 1:1",
        "microc # main(a) { } # 1:1",
        "microc # int a; int a; main() { } # 1:12",
        "microc # print(a) { } main() { } # 1:1",
        "microc # main() { } print(1); # 1:18",
        "microc # main() { 1 + /* open # 1:14",
        "microc # main() { int _a; } # 1:14",
        "uc # int x; # 1:1",
        "uc # void main() { } print 1; # 1:17",
        "uc # void main() { /* a /* b */ } # 1:15",
        "uc # void main() { x = 1; int x; } # 1:15",
        "uc # void main() { print -2147483648; } # 1:22",
      })
  void aFileIsRefusedAtItsFirstFault(String language, String text, String place) {
    assertEquals(
        "file:" + place,
        assertThrows(Rejected.class, read(language, text)::check).diagnostic().span().place());
  }

  @ParameterizedTest
  @CsvSource({"microc, '', 'print(', ')'", "uc, 'void ', 'print (', ')'"})
  void longAndDeepProgramsRunOnEveryRoute(String language, String type, String open, String close) {
    String sum = "x" + " + x".repeat(29_999);
    String deep = "(".repeat(9_000) + sum + ")".repeat(9_000);
    Program program =
        read(
            language,
            type + "main() { int x; x = 1; " + "if (x) ".repeat(900) + open + deep + close + "; }");
    new Job()
        .run(
            () -> {
              for (String engine : List.of(Program.INTERPRETER, program.stackMachine().name())) {
                assertEquals(
                    "30000",
                    RunOutcome.of(
                            program,
                            () -> Engines.prepare(program, engine, CompileOptions.OPTIMISED),
                            Limits.UNLIMITED)
                        .printed()
                        .strip());
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "2 24 22 24, '9 '", // 2002: STOP, then the start.
    "24 22 25, '9 '", // The book: LDARGS first.
    "0 3 22 25, '3 '", // The book, with no LDARGS at all.
    "15 1 15 1 15 1 15 1 15 1 15 1 15 1 24 22 25, '9 '", // Word 0 is 15, and word 14 is 24.
  })
  void anOutFileRunsInEitherLayoutAndSurvivesAsAssembly(String words, String printed) {
    Code code = Assembler.assemble(load(words));
    Code again =
        Assembler.assemble(Ucvm.MACHINE.read(Source.of("saved", AssemblyWriter.write(code))));
    StringBuilder output = new StringBuilder();
    new MachineRunner(Ucvm.MACHINE, again)
        .execute(new Run(List.of(9), Limits.NONE, output::append, Observer.NONE));
    assertEquals(printed, output.toString());
    assertEquals(
        words + "\n",
        new String(Ucvm.MACHINE.objectFormat().orElseThrow().write(again), StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "'', no instructions",
    "2 24 x, 'not a 32-bit number'",
    "0 4294967296, 'not a 32-bit number'",
    "2 24 99, word 2",
    "2 24 101, no opcode is 101",
    "22 19 1, word 1",
    "77 24 24, start address",
    "24 19 0 6 25 25 0 1 26 27 21 0, list-C"
  })
  void aDamagedOutFileIsRefused(String words, String reason) {
    String message = assertThrows(Rejected.class, () -> load(words)).getMessage();
    assertTrue(message != null && message.contains(reason), message);
  }

  private static Assembly load(String words) {
    return Ucvm.MACHINE
        .objectFormat()
        .orElseThrow()
        .load("file.out", words.getBytes(StandardCharsets.UTF_8));
  }

  private static Program read(String language, String text) {
    return Languages.named(language).readFile(Source.of("file", text));
  }

  private static String assembled(String language, String text) {
    Program program = read(language, text);
    Code code = Engines.code(program, program.stackMachine(), CompileOptions.PLAIN);
    return String.join("; ", code.spellAll());
  }

  /** The symbolic code of a micro-C program with no globals, from its first function on. */
  private static String functions(String text, CompileOptions options) {
    return read("uc", text).compile(Ucvm.MACHINE, options).instructions().stream()
        .skip(3)
        .map(
            line ->
                String.join("", line.labels().stream().map(label -> label + ": ").toList())
                    + Ucvm.MACHINE.notation().spell(line))
        .collect(Collectors.joining("; "));
  }
}
