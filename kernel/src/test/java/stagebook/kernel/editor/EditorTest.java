package stagebook.kernel.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.Notebook;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;

class EditorTest {
  @TempDir Path folder;
  private Notebook notebook;

  @BeforeEach
  void defineVariable() {
    notebook = new Notebook("slang", folder);
    notebook.run("set total := 55");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%trace --on ^ | interp vrm vsm",
        "%%uc\\n%trace --on ^ | interp vrm ucvm",
        "%step --on ^\\n%%minila | interp vrm mvm",
        "%lang micro-C\\n%bytecode --on ^ | vrm ucvm",
        "%trace --on ^\\n%%asm vsm\\nhlt | vsm",
        "%%uc\\n%pipeline --stages ast,^ | source tokens cst ast symbols ir code",
        "%%uc\\n%ir --function ^ | twice",
        "%expect --of ^ | mine",
      })
  void tabOffersOnlyWhatThisLanguageHas(String typed, String offers) {
    notebook.run("%%uc\n%name mine\nint twice(int n) { return 2 * n; }");
    String code = typed.replace("\\n", "\n");
    assertEquals(
        List.of(offers.split(" ")),
        Completion.at(notebook.workspace(), code.replace("^", ""), code.indexOf('^'))
            .candidates()
            .stream()
            .map(Completion.Candidate::text)
            .toList());
  }

  @Test
  void tabOffersTheCellsThatCanBeLinked() {
    notebook.run("%name mine\nprint 1");
    notebook.run("%%slang4\n%name maths\nexport let one = 1");
    assertEquals(
        List.of("maths"),
        Completion.at(notebook.workspace(), "%link m", 7).candidates().stream()
            .map(Completion.Candidate::text)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%trac | %trace magic",
        "%%as | %%ast magic",
        "%trace --fro | --from option",
        "%trace --on vs | vsm value",
        "%trace --on=int | interp value",
        "%trace -O print tot | total variable",
        "whi | while keyword",
        "set counter := 1; cou | counter name",
        "%%asm vsm\\npu | push instruction",
        "%config view | view-steps value",
        "%equiv\\n%%grammar\\nS ::= a\\n%asse | %assert magic",
        "%lang sl | slang value",
        "%%slang3\\nhan | handle keyword",
        "%%slang3\\nlet next' = 1; let next'' = 2; next' | next'' name",
        "%link sub/ | sub/m.vsm2r value",
        "%load su | sub/ path",
        "%load sub/ | sub/a.slang path",
      })
  void tabOffers(String typed, String first) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a.slang"), "");
    Files.writeString(folder.resolve("sub/m.vsm2r"), "");
    String code = typed.replace("\\n", "\n");
    Completion.Candidate offer =
        Completion.at(notebook.workspace(), code, code.length()).candidates().getFirst();
    assertEquals(first, offer.text() + " " + offer.type());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^%trace | --from STEP",
        "%tr^ace | --from STEP",
        "%trace --on vs^m | --from STEP",
        "print to^tal | variable total: 55",
        "%%slang3\\nra^ise 1 | a keyword of Slang.3",
        "%%asm vsm\\nsu^b | a - b",
        "%%asm vsm\\npush 1^ | push",
      })
  void shiftTabExplains(String typed, String expected) {
    String code = typed.replace("\\n", "\n");
    Shape found =
        Inspection.at(notebook.workspace(), code.replace("^", ""), code.indexOf('^')).orElseThrow();
    String text = Format.TEXT.render(found, 100);
    assertTrue(text.contains(expected), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "print 1 | false",
        "begin print 1; | true",
        "if true then 1 | true",
        "%%asm vsm\\nhlt | true",
        "%%asm vsm\\nhlt\\n | false",
        "%vars | false"
      })
  void aConsoleWaitsOnlyForWhatCanBeFinished(String typed, boolean waits) {
    assertEquals(waits, Unfinished.is(notebook.workspace(), typed.replace("\\n", "\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%microc\nmain() { /* to be",
        "%%uc\nint x; /* a /* b */",
        "%%uc\nprint -",
        "%%slang3\n1 (* a (* b *)",
        "%%slang3\nlet f(x : int) : int =",
        "%%slang3\nlet x = if true then 1 else 2 end in",
        "%%slang4\nclass A() method m() : int = 1",
        "%%minila\nwhile x {"
      })
  void aConsoleWaitsInEveryLanguage(String typed) {
    assertTrue(Unfinished.is(notebook.workspace(), typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print 1 comment",
        "%%microc\nprint(1); // one",
        "%%uc\nint comment comment",
        "%%minila\ncomment 1"
      })
  void theWordsOfAnErrorDoNotMakeAConsoleWait(String typed) {
    assertThrows(Rejected.class, () -> Unfinished.is(notebook.workspace(), typed));
  }

  @Test
  void aPrimeIsPartOfAName() {
    notebook.run("%lang slang3\nlet in' = 55");
    Shape found = Inspection.at(notebook.workspace(), "in' + 1", 1).orElseThrow();
    assertTrue(Format.TEXT.render(found, 100).contains("55"));
  }

  @Property(seed = "3", tries = 400)
  void noCursorInAnyTextIsAFault(
      @ForAll("fragments") List<String> fragments, @ForAll @IntRange(max = 60) int place) {
    String code = String.join("", fragments);
    int cursor = Math.min(place, code.length());
    Workspace workspace = new Notebook("slang", Path.of("src")).workspace();
    int start = Completion.at(workspace, code, cursor).start();
    assertTrue(start >= 0 && start <= cursor);
    Inspection.at(workspace, code, cursor)
        .ifPresent(shape -> assertFalse(Format.TEXT.render(shape, 10).isBlank()));
  }

  @Provide
  Arbitrary<List<String>> fragments() {
    return Arbitraries.of(
            "%",
            "%%", "trace", "asm", "load", " ", "\n", "--on", "=", "\"", "vsm", "(", "x", "-", "/")
        .list()
        .ofMaxSize(10);
  }
}
