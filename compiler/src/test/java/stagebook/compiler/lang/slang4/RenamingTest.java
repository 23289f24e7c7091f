package stagebook.compiler.lang.slang4;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;

/** What {@code %alpha} prints of a random program compiles to the very same code. */
class RenamingTest {
  @Test
  void aRenamedProgramHasTheSameCode() {
    for (long seed = 1; seed <= 200; seed++) {
      RandomSlang4 random = RandomSlang4.of(seed);
      new Job().run(() -> check(random));
    }
  }

  private static void check(RandomSlang4 random) {
    Program original = read(random.level(), random.text());
    String text = renamed(original);
    Program copy = read(random.level(), text);
    assertEquals(code(original), code(copy), text);
    assertEquals(text, renamed(copy));
  }

  private static Program read(Level level, String text) {
    return Languages.named(level.key()).readFile(Source.of("random", text));
  }

  static String renamed(Program program) {
    Group stage =
        (Group) Objects.requireNonNull(program.stages().get("alpha")).apply(CompileOptions.PLAIN);
    return ((Table) stage.parts().getFirst())
        .rows().stream().map(row -> row.cells().getFirst().text()).collect(joining("\n"));
  }

  private static List<String> code(Program program) {
    return Engines.code(program, program.stackMachine(), CompileOptions.PLAIN).spellAll();
  }
}
