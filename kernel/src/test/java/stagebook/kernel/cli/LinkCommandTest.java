package stagebook.kernel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.kernel.Shell;

class LinkCommandTest {
  @TempDir Path folder;

  private Path module(String name, String text, String... options) throws IOException {
    Path source = Files.writeString(folder.resolve(name + ".slang4"), text);
    Path module = folder.resolve(name + ".vsm2r");
    List<Object> args = new ArrayList<>(List.of("compile", source, "-o", module));
    args.addAll(List.of(options));
    assertEquals(new Shell(0, "", ""), Shell.run(args.toArray()));
    return module;
  }

  private static void assertRefused(int status, Shell shell, Object... words) {
    assertEquals(status, shell.status(), shell.err());
    assertEquals("", shell.out());
    for (Object word : words) {
      assertTrue(shell.err().contains(word.toString()), shell.err());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          export let x = 1; let x = 2; export let f() : int = x # import x : int; import f() : int; let x = x + 5; print (x * 10 + f()) # 62
          export let ev(n : int) : bool = n = 0 || od(n - 1) and od(n : int) : bool = n > 0 && ev(n - 1) # import od(n : int) : bool; print od(7) # true
          export let f'(n : int) : int = n + 1; export let f_p = 2 # import f'(n : int) : int; import f_p : int; let g = fun (k : int) -> fun () -> f'(k); let h = f'; print h(g f_p ()) # 4
          export let r = {get = let n = 4 in fun () -> n, cell = ref 1} # import r : {get : unit -> int, cell : int ref}; r.cell := r.get(); print !r.cell # 4
          export let f(g : int -> int) : int = try g(1) handle (e : int) -> raise (e + 1) # import f(g : int -> int) : int; print try f(fun (n : int) -> raise n) handle (e : int) -> e # 2
          type a = unit + int * a; export let nil : a = inl (int * a) () # type b = unit + c; type c = int * (unit + int * b); import nil : b; print case nil of inl () -> 0 | inr (x : c) -> 1 # 0
          class A() method m() : int = 1 end; export let f() : int = (new A()).m() # import f() : int; class A() method m() : int = f() + 1 end; print (new A()).m() # 2
          export let l3(n : int) : int = begin (); while false do (); n end # import l3(n : int) : int; print l3(3) # 3
          let dead() : int = begin raise 1; raise 2 end; export let f() : int = 5; let g() : int = begin raise 3; f() end # import f() : int; print f() # 5
          """)
  void modulesWorkTogether(String library, String client, String printed) throws IOException {
    for (String[] options : new String[][] {{}, {"-O"}}) {
      Path out = folder.resolve(options.length == 0 ? "out.vsm2" : "out.vsm2o");
      assertEquals(
          new Shell(0, "", ""),
          Shell.run(
              "link", module("a", library, options), module("b", client, options), "-o", out));
      assertEquals(new Shell(0, printed + "\n", ""), Shell.run("run", out));
    }
  }

  @Test
  void aTailCallOfAnImportReusesItsFrame() throws IOException {
    Path a = module("a", "export let on(f : int -> int, n : int) : int = f(n)", "-O");
    Path b =
        module(
            "b",
            "import on(f : int -> int, n : int) : int;"
                + "let down(n : int) : int = if n = 0 then 7 else on(down, n - 1); print down(2000000)",
            "-O");
    Shell.run("link", a, b, "-o", folder.resolve("out.vsm2o"));
    assertEquals(new Shell(0, "7\n", ""), Shell.run("run", folder.resolve("out.vsm2o")));
  }

  @Test
  void theMapGivesEachBaseAndSymbol() throws IOException {
    Path a = module("a", "let x = 1; export let y = 2");
    Path b = module("b", "export let z = 3; export let f() : int = z");
    String map = Shell.run("link", a, b, "--map", "-o", folder.resolve("out.vsm2o")).out();
    List<String> lines = map.lines().map(line -> line.replaceAll(" +", " ")).toList();
    assertTrue(
        lines.containsAll(
            List.of(
                a + " l5 6 0 2",
                b + " l11 6 2 1",
                "y variable " + a + " 0 + 1 1",
                "z variable " + b + " 2 + 0 2",
                "f function " + b + " 11 + 4 l15")),
        map);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import y : int; export let x = 2 | duplicate symbol x
          import x : bool; import y : int | undefined symbol y
          import x : bool | mismatched symbol x
          import x() : int | mismatched symbol x
          """)
  void anErrorNamesTheFilesAndWritesNothing(String client, String error) throws IOException {
    Path a = module("a", "export let x = 1");
    Path b = module("b", client);
    Path out = folder.resolve("out.vsm2o");
    assertRefused(1, Shell.run("link", a, b, "--map", "-o", out), b + ":1:1: error: " + error, a);
    assertFalse(Files.exists(out));
    Files.writeString(out, "kept");
    assertRefused(1, Shell.run("link", a, b, "-o", out));
    assertEquals("kept", Files.readString(out));
  }

  @Test
  void faultsOfTheCallAreStatusTwo() throws IOException {
    Path a = module("a", "print 1");
    Path out = folder.resolve("out.vsm2o");
    assertRefused(2, Shell.run("link", a), "needs a file to write");
    assertRefused(2, Shell.run("link", "-o", out), "needs more arguments");
    assertRefused(2, Shell.run("link", a, "-o", a), "end its name in .vsm2 or .vsm2o");
    assertRefused(2, Shell.run("link", folder.resolve("a.slang4"), "-o", out), "is source");
    assertRefused(2, Shell.run("link", folder.resolve("no.vsm2r"), "-o", out), "there is no file");
    assertRefused(
        2,
        Shell.run("compile", folder.resolve("a.slang4"), "--on", "vrm", "-o", a),
        "is not a file for vrm");
    Files.copy(a, out);
    assertRefused(2, Shell.run("link", out, "-o", out), "would destroy the input");
  }

  @Test
  void aModuleDoesNotRunUnderAnyName() throws IOException {
    Path a = module("a", "print 1");
    assertRefused(1, Shell.run("run", a), a + ":1:1: error: ", "hint: write stagebook link");
    assertRefused(1, Shell.run("run", Files.copy(a, folder.resolve("a.vsm2o"))), "relocatable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"symbols", "object"})
  void showGivesBothTables(String stage) throws IOException {
    Path a = module("a", "import far : int * bool; export let near = far.1");
    String shown = Shell.run("show", stage, a).out();
    List.of("far", "int * bool", "near", "global base")
        .forEach(word -> assertTrue(shown.contains(word), shown));
  }

  @Test
  void showLinkTakesSourceAndModules() throws IOException {
    module("b", "import x : int; print x");
    Shell shell =
        Shell.run(
            "show", "link", module("a", "let w = 0; export let x = 1"), folder.resolve("b.slang4"));
    assertTrue(shell.out().contains("loadg [1]"), shell.toString());
  }

  @Test
  void aTypeThatIsTooLongToWriteIsRefused() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("a.slang4"),
            "let p = 1;" + "let p = (p, p);".repeat(60) + "export let q = p");
    assertRefused(
        1, Shell.run("compile", source, "-o", folder.resolve("a.vsm2r")), "the type of 'q'");
  }
}
