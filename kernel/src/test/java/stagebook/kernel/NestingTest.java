package stagebook.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.vm.base.Diagnostic;

/** The notations have the same limit on nesting as the languages. */
class NestingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%grammar --ebnf\nS -> @ .",
        "%%regex\n@",
        "%%regex\nrule t = parse @ { A }",
        "%%rules vsm\npush a => push {@}"
      })
  void deepBracketsAreRefused(String cell) {
    Notebook notebook = new Notebook("slang", Path.of(""));
    notebook.run(cell.replace("@", "( ".repeat(100_000) + "a" + " )".repeat(100_000)));
    assertEquals(
        Optional.of("this is nested more than 10,000 deep"),
        notebook.error().map(Diagnostic::message));
  }
}
