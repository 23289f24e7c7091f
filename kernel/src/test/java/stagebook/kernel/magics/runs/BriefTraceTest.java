package stagebook.kernel.magics.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Run;

class BriefTraceTest {
  /** A trace as a page shows it. */
  private record Brief(Table table, String note) {
    List<String> headings() {
      return table.columns().stream().map(Column::name).toList();
    }

    List<String> marked() {
      return table.rows().stream()
          .flatMap(row -> row.cells().stream())
          .flatMap(cell -> cell.parts().stream())
          .filter(part -> part.mark() == Mark.CHANGED)
          .map(Cell.Part::text)
          .toList();
    }
  }

  private static Brief trace(String language, String engine, long from, String text) {
    Program program = Languages.named(language).readFile(Source.of("p", text));
    Executable executable = Engines.prepare(program, engine, CompileOptions.PLAIN);
    TraceWindow window = new TraceWindow(from, 200);
    Attempt run = Attempt.of(executable, new Run(List.of(), Limits.NONE, window::printed, window));
    Shape shape =
        BriefTrace.of(
            "",
            new TraceRows(executable.code(), window.entries(), run.steps(), TraceRows.Sifted.NONE));
    return shape instanceof Group group
        ? new Brief((Table) group.parts().getFirst(), ((Note) group.parts().getLast()).text())
        : new Brief((Table) shape, "");
  }

  @Test
  void onlyRegistersThatChangeHaveColumns() {
    Brief brief = trace("slang", "vrm", 8, "set n := 10; set x := 1; set x := x + n");
    assertEquals(
        List.of("step", "at", "instruction", "source", "r5 x", "r6 _X0"), brief.headings());
    assertTrue(brief.note().startsWith("Left out, since no row changes them: r4 n = 10, r0 _Zero"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ucvm", "vrm", "interp"})
  void aLongArrayFoldsToTheElementThatChanges(String engine) {
    Brief brief =
        trace("uc", engine, 1, "int a[1000]; int n; void main() { a[700] = 41; n = 42; }");
    List<String> shown = brief.headings().contains("changes") ? brief.marked() : brief.headings();
    assertTrue(shown.contains("a[700]") || shown.contains("a[700] = 41"), shown::toString);
    assertTrue(shown.contains("n") || shown.contains("n = 42"), shown::toString);
    assertFalse(brief.headings().contains("a[1]"));
  }

  @Test
  void aRegisterBeyondTheFirstHundredsIsSeenToChange() {
    Brief brief = trace("slang", "vrm", 250, "set x := 1;" + " set x := x + 1;".repeat(300) + "x");
    assertTrue(brief.marked().stream().anyMatch(text -> text.matches("r2[0-9][0-9] _X.*")));
  }

  @Test
  void aRegisterIsListedEvenIfItIsSetToWhatItHeld() {
    Brief brief = trace("uc", "vrm", 1, "void main() { int a; int b; b = a + 1; print b * 2; }");
    assertTrue(brief.marked().contains("r0 a = 0"), brief.marked()::toString);
  }

  @Test
  void aStoreThroughAPointerNamesTheVariableAndItsFunction() {
    Brief brief =
        trace(
            "uc", "ucvm", 1, "void f(int *p) { *p = 7; } void main() { int a[20]; int r; f(&r); }");
    assertTrue(brief.marked().contains("r in main = 7"), brief.marked()::toString);
    assertTrue(brief.marked().contains("a[0..19] = 0"), brief.marked()::toString);
  }
}
