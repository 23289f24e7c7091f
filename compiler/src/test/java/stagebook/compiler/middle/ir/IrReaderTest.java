package stagebook.compiler.middle.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.c.random.RandomC;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.middle.flow.Verifier;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;

class IrReaderTest {
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void readsAllThatIsPrinted(@ForAll long seed, @ForAll boolean optimise) {
    Map<String, String> programs =
        Map.of(
            "slang",
            new RandomSlang().program(seed, 40),
            "minila",
            new RandomMinila().program(seed, 40),
            "microc",
            RandomC.of("microc", seed, 10).program(),
            "uc",
            RandomC.of("uc", seed, 10).program());
    programs.forEach((language, text) -> assertSurvives(language, text, optimise));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slang | set x := 1; x",
        "slang2 | let f(ptr : int) : int = let g(x' : int) : int = ptr + x' in g(?); f(1)",
        "slang3 | let r = ref (1, 2); try (fun (caught : int) -> raise caught)(fst !r) handle (e : int) -> 1",
        "minila | goto := 1; call := goto; check := call + input; halt := check;",
        "uc | int a[2]; print 1; void main(int n) { int frame; { int frame; frame = n; print *4; } }"
      })
  void readsNamesThatLookLikeItsOwnWords(String language, String text) {
    assertSurvives(language, text, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = 1 ^ 2", "x = a b", "jump B1", "print *p", "x = frame.a + 1"})
  void refusesWhatItCannotRead(String line) {
    assertThrows(IllegalArgumentException.class, () -> IrReader.read("B0:\n" + line + "\nhalt"));
  }

  private static void assertSurvives(String language, String text, boolean optimise) {
    Program program = Languages.named(language).emptyMemory().readCell(Source.of("test", text));
    CompileOptions options = CompileOptions.PLAIN.withOptimise(optimise).keepingVariables();
    String printed = IrReader.text(MiddleEnd.ir(MiddleEnd.source(program), options));
    IrProgram read = IrReader.read(printed);
    assertEquals(printed, IrReader.text(read));
    assertEquals(List.of(), Verifier.faults(read), printed);
  }
}
