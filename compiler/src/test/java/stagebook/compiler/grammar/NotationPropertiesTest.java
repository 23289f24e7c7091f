package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stagebook.compiler.grammar.PrintedReadingTest.rules;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.read.GrammarWriter;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Random grammars are printed in each notation, and must be read back as they were. */
class NotationPropertiesTest {
  private static final int TRIES = Integer.getInteger("tries", 80);
  private static final List<String> SCRAPS =
      List.of(
          "A",
          "b",
          "<c d>",
          " ",
          " ",
          "\n",
          "\n  ",
          "\nA ::= ",
          "\nb = ",
          "\nc:\n  ",
          "->",
          "|",
          "'",
          "\"",
          "'x'",
          ".",
          ";",
          ",",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "*",
          "+",
          "?",
          "-",
          "...",
          "#",
          "//",
          "/*",
          "*/",
          "(*",
          "*)",
          "1",
          "1.",
          "λ",
          "opt",
          "one of",
          "[a-c]",
          "#x41",
          "\\",
          "%prec",
          "");

  @ParameterizedTest
  @EnumSource(
      names = {
        "BNF",
        "BLACKBOARD",
        "MIXED",
        "EBNF",
        "WIRTH",
        "ISO",
        "W3C",
        "INDENTED",
        "GRAMMOPHONE"
      })
  void aPrintedGrammarIsReadBack(GrammarNotation notation) {
    for (int seed = 0; seed < TRIES; seed++) {
      RandomPrinting printing = new RandomPrinting(notation, new Random(seed));
      Source text = Source.of("g", printing.text());
      List<String> expected = rules(printing.grammar());
      assertEquals(
          expected, rules(GrammarReader.read(text, notation, Optional.empty())), text.text());
      assertEquals(
          expected, rules(GrammarReader.recognise(text, "", Optional.empty())), text.text());
    }
  }

  /** Its terminals are the signs of all the notations. */
  @Test
  void whatIsWrittenIsReadBack() {
    List<String> signs =
        SCRAPS.stream().map(String::strip).filter(sign -> !sign.matches("(?s)|.*\\s.*")).toList();
    for (int seed = 0; seed < 4 * TRIES; seed++) {
      Grammar grammar = new RandomPrinting(GrammarNotation.BNF, new Random(seed), signs).grammar();
      String text = GrammarWriter.text(grammar);
      assertEquals(rules(grammar), rules(GrammarReader.read(text)), text);
    }
  }

  @Test
  void scrapsAreReadOrRejectedWithAHint() {
    Random random = new Random(1);
    for (int count = 0; count < 20 * TRIES; count++) {
      StringBuilder text = new StringBuilder(List.of("S -> ", "s = ", "s:\n ", "").get(count % 4));
      random.ints(random.nextInt(14), 0, SCRAPS.size()).forEach(at -> text.append(SCRAPS.get(at)));
      Source source = Source.of("g", text.toString());
      try {
        GrammarNotation notation =
            GrammarNotation.ALL.get(random.nextInt(GrammarNotation.ALL.size()));
        Grammar grammar =
            random.nextBoolean()
                ? GrammarReader.read(source, notation, Optional.empty())
                : GrammarReader.recognise(source, "", Optional.empty());
        assertTrue(
            grammar.terminals().stream().noneMatch(each -> each.name().isEmpty()), source.text());
      } catch (Rejected fault) {
        assertTrue(!fault.diagnostic().hint().isEmpty(), source.text());
      } catch (RuntimeException crash) {
        throw new AssertionError(source.text(), crash);
      }
    }
  }
}
