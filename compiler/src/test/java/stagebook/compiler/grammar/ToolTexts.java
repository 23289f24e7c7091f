package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** What the tests of parser generators' notations share. */
final class ToolTexts {
  private ToolTexts() {}

  static Grammar read(GrammarNotation notation, String text) {
    return GrammarReader.read(Source.of("g", text), notation, Optional.empty());
  }

  static void assertRules(Grammar grammar, String expected) {
    assertEquals(
        expected.lines().toList(),
        grammar.productions().stream().map(Production::toString).toList());
    assertEquals(List.of(), warnings(grammar));
  }

  static List<String> warnings(Grammar grammar) {
    return grammar.declarations().warnings().stream().map(Diagnostic::message).toList();
  }

  static Reading reading(Grammar grammar) {
    return grammar.declarations().reading().orElseThrow();
  }

  static boolean accepts(Grammar grammar, String sentence) {
    return EarleyParser.accepts(Sentence.read(grammar, sentence));
  }

  /** The column and message of the error in a text. */
  static String fault(GrammarNotation notation, String text) {
    Diagnostic fault = assertThrows(Rejected.class, () -> read(notation, text)).diagnostic();
    return fault.span().column() + ": " + fault.message();
  }
}
