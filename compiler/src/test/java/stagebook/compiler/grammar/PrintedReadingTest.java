package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.read.GrammarWriter;
import stagebook.compiler.syntax.Notation;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/**
 * Reads each case of {@code src/test/grammars/printed.txt}: a title, a text, a line {@code ---},
 * and then how it is read, its rules and its warnings. A title may end with {@code --notation
 * NAME}.
 */
class PrintedReadingTest {
  static Stream<Named<String>> cases() throws IOException {
    String all = "\n" + Files.readString(Path.of("src/test/grammars/printed.txt"));
    return Stream.of(all.split("\n=== "))
        .skip(1)
        .map(text -> Named.of(text.lines().findFirst().orElseThrow(), text));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadAsItsCaseSays(String text) {
    String[] parts = text.split("\n---\n", 2);
    String[] titled = parts[0].split("\n", 2);
    assertEquals(parts[1].strip(), outcome(titled[0], Source.of("g", titled[1])));
  }

  static String outcome(String title, Source source) {
    String[] option = title.split("--notation ", 2);
    Grammar grammar;
    try {
      grammar =
          option.length == 1
              ? GrammarReader.recognise(source, "", Optional.empty())
              : GrammarReader.read(
                  source, Notation.named(option[1], GrammarNotation.ALL), Optional.empty());
    } catch (Rejected fault) {
      return "error at " + fault.diagnostic().span().place() + ": " + fault.diagnostic().message();
    }
    assertEquals(rules(grammar), rules(GrammarReader.read(GrammarWriter.text(grammar))));
    List<String> lines = new ArrayList<>();
    lines.add(grammar.declarations().reading().orElseThrow().sentence());
    lines.addAll(rules(grammar));
    if (!grammar.start().equals(grammar.nonterminals().getFirst())) {
      lines.add("start: " + grammar.start());
    }
    grammar
        .declarations()
        .warnings()
        .forEach(
            warning ->
                lines.add("warning at " + warning.span().place() + ": " + warning.message()));
    return String.join("\n", lines);
  }

  /** A line for each nonterminal. Its alternatives stand between ‖, which no case has. */
  static List<String> rules(Grammar grammar) {
    return grammar.nonterminals().stream()
        .map(
            head ->
                grammar.productions(head).stream()
                    .map(rule -> Symbol.spell(rule.body()))
                    .collect(Collectors.joining(" ‖ ", head + " → ", "")))
        .toList();
  }
}
