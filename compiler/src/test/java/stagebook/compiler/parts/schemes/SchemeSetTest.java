package stagebook.compiler.parts.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.parts.trial.SchemeTrial;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.machines.vsm.Vsm;
import stagebook.vm.run.Machine;

@Tag("slow")
class SchemeSetTest {
  private static final String MINILA =
      """
      Num(n) => push(n)
      Var(x) => load(x)
      Op(+, a, b) => a; b; add
      Op(-, a, b) => a; b; minus
      Op(*, a, b) => a; b; multiply
      Op(/, a, b) => a; b; divide
      Op(%, a, b) => a; b; mod
      Op(<, a, b) => a; b; lessThan
      Op(>, a, b) => a; b; greaterThan
      Op(===, a, b) => a; b; equal
      Op(=!=, a, b) => a; b; notEqual
      Op(&&, a, b) => a; b; and
      Op(||, a, b) => a; b; or
      Empty =>
      Assign(x, e) => e; store(x)
      Seq(s, t) => s; t
      If(c, s, t) => c; jumpOnCond(2); jump(size(s) + 2); s; jump(size(t) + 1); t
      While(c, s) => c; jumpOnCond(2); jump(size(s) + 2); s; bjump(size(c) + size(s) + 2)
      For(x, a, b, s) => a; store(x)
        top: load(x); b; lessThan; load(x); b; equal; or; jumpOnCond(2); jump(end)
        s; load(x); push(1); add; store(x); bjump(top); end:
      """;

  private static final String SLANG =
      """
      Skip => push 0
      Integer(n) => push n
      Boolean(true) => push 1
      Boolean(false) => push 0
      Deref(x) => load x
      UnaryOp(-, e) => push 0; e; sub
      UnaryOp(~, e) => push 1; e; sub
      Op(+, a, b) => a; b; add
      Op(-, a, b) => a; b; sub
      Op(*, a, b) => a; b; mul
      Op(>=, a, b) => a; b; sub; ifn no; push 1; jmp end; no: push 0; end:
      Assign(x, e) => e; store x; push 0
      Seq(a, b) => a; pop; b
      If(c, a, b) => c; ifz no; a; jmp end; no: b; end:
      While(c, body) => top: c; ifz end; body; pop; jmp top; end: push 0
      Print(int, e) => e; pri; push 0
      Print(bool, e) => e; prb; push 0
      """;

  private static SchemeSet read(Machine machine, String text, boolean only) {
    return SchemeSet.read((Schematic) Languages.of(machine), Source.of("schemes", text), only);
  }

  @Test
  void theSlidesSchemesGiveTheSlidesCode() {
    SchemeSet schemes = read(Mvm.MACHINE, MINILA, true);
    for (int seed = 0; seed < 100; seed++) {
      Program program =
          schemes.language().readFile(Source.of("random", new RandomMinila().program(seed, 40)));
      assertEquals(
          listing(program.compile(Mvm.MACHINE, CompileOptions.PLAIN)),
          listing(schemes.compile(program)));
    }
  }

  private static List<String> listing(Assembly assembly) {
    return Assembler.assemble(assembly).spellAll();
  }

  @Test
  void completeGeneratorsPass() {
    for (SchemeSet schemes :
        List.of(read(Mvm.MACHINE, MINILA, true), read(Vsm.MACHINE, SLANG, true))) {
      assertEquals(List.of(), schemes.missing());
      assertEquals(Optional.empty(), SchemeTrial.counterExample(schemes));
    }
  }

  @Test
  void anOperatorIsCoveredApartFromItsKind() {
    SchemeSet schemes = read(Mvm.MACHINE, "Op(+, a, b) => a; b; add\nEmpty =>", false);
    assertEquals(
        List.of(true, false, false, true, false),
        Stream.of("Op +", "Op -", "Op", "Empty", "While").map(schemes::covers).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          mvm # Op(>, a, b) => a; b; minus; push(0); greaterThan
          mvm # Op(&&, a, b) => a; b; multiply
          mvm # Op(||, a, b) => a; b; add
          mvm # If(c, s, t) => c; push(1); equal; jumpOnCond(2); jump(no); s; jump(end); no: t; end:
          mvm # If(c, s, t) => c; jumpOnCond(2); jump(no); s; no: t
          mvm # While(c, s) => top: s; c; jumpOnCond(2); jump(2); bjump(top)
          mvm # While(c, s) => top: c; push(1); equal; jumpOnCond(2); jump(end); s; bjump(top); end:
          mvm # For(x, a, b, s) => a; store(x); top: load(x); b; lessThan; jumpOnCond(2); jump(end); s; load(x); push(1); add; store(x); bjump(top); end:
          mvm # Seq(s, t) => t; s
          mvm # Empty => quit
          mvm # Num(n) => push(n % 1000)
          vsm # Op(+, a, b) => b; a; add
          vsm # Op(*, a, b) => b; a; mul
          vsm # Seq(a, b) => a; b
          vsm # Skip =>
          vsm # While(c, body) => top: c; ifz end; body; jmp top; end: push 0
          vsm # While(c, body) => top: c; ifz end; body; pop; jmp top; end:
          vsm # If(c, a, b) => c; ifn no; a; jmp end; no: b; end:
          vsm # Print(bool, e) => e; prb
          """)
  void plausibleMistakesAreFound(String machine, String scheme) {
    assertTrue(
        SchemeTrial.counterExample(read(Languages.machine(machine), scheme, false)).isPresent());
  }

  @Test
  void aSchemeThatDoublesItsChildEndsAtALimit() {
    SchemeSet schemes = read(Mvm.MACHINE, "Op(+, a, b) => a; a; minus; a; add; b; add", false);
    Program program =
        schemes.language().readFile(Source.of("long", "x := 1" + " + 1".repeat(40) + " ;"));
    assertEquals(
        Diagnostic.Kind.LIMIT,
        assertThrows(Rejected.class, () -> schemes.compile(program)).diagnostic().kind());
  }
}
