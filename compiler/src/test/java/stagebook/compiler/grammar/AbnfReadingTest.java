package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stagebook.compiler.grammar.ToolTexts.accepts;
import static stagebook.compiler.grammar.ToolTexts.assertRules;
import static stagebook.compiler.grammar.ToolTexts.fault;
import static stagebook.compiler.grammar.ToolTexts.read;
import static stagebook.compiler.grammar.ToolTexts.reading;
import static stagebook.compiler.grammar.ToolTexts.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;

class AbnfReadingTest {
  private static Grammar abnf(String text) {
    return read(GrammarNotation.ABNF, text);
  }

  @Test
  void aStandardsPagesAreRead() {
    Grammar grammar =
        GrammarReader.read(
            """
           ; A label on a parcel.
           Label    = "to" sp <a street,
                      as in "the atlas"> ; any street
                      / %s"PO" <BOX>

        Postmaster                   Informational                  [Page 7]
        \f
        RFC 99999                       Parcels                      May 2031

           label    =/ "TO" %x21.3f %d13.10 ""
           box      = 0<anything> ";"
        """);
    assertRules(
        grammar,
        """
        Label → to SP <a street, as in "the atlas">
        Label → PO box
        Label → to !? %x0D %x0A
        box → ;
        SP → %x20
        """);
    assertEquals(List.of("2 comments", "2 page headings"), reading(grammar).skipped());
  }

  @Test
  void noCharacterIsInTwoTerminals() {
    Grammar grammar = abnf("n = \"0\" / %x31-39 *DIGIT [\"e\" / \"x\"] [%x58]");
    assertEquals(List.of("0", "%x31-39", "e", "x", "X", "$"), Symbol.names(grammar.terminals()));
    assertTrue(accepts(grammar, "105 E"));
    assertTrue(accepts(grammar, "7 X X"));
    assertFalse(accepts(grammar, "7 X x"));
    assertFalse(accepts(grammar, "05"));
  }

  @Test
  void aCoreRuleMayBeReplacedOrAddedTo() {
    assertRules(abnf("s = bit\nBit = \"?\""), "s → Bit\nBit → ?");
    assertRules(abnf("s = bit\nBIT =/ \"?\""), "s → BIT\nBIT → ?\nBIT → 0\nBIT → 1");
  }

  @Test
  void proseThatNamesItsOwnRuleIsATerminal() {
    assertRules(abnf("host = <host>"), "host → <host>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
      1#"x"   : x , x , x : ε
      #"x"    : ε         : x x
      2#3"x"  : x , x , x : x
      2*3"x"  : x x x     : x x x x
      """)
  void countsAreKept(String body, String accepted, String rejected) {
    Grammar grammar = abnf("s = " + body);
    assertTrue(accepts(grammar, accepted));
    assertFalse(accepts(grammar, rejected));
    assertTrue(new GrammarTables(grammar, RandomGrammars.LIMIT).is(ParserKind.LL1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      s = token TOKEN          # 'token' has no rule
      s = 1*99"x"              # the upper bound of '1*99' is ignored
      s = "x" S = "y"          # 'S' already has a rule
      s = "if" / ALPHA         # a string such as this is one terminal
      part = "x" all = 2part   # 'part' comes first, so it is the start symbol
      """)
  void whatMayNotBeMeantGetsAWarning(String text, String expected) {
    List<String> warnings = warnings(abnf(text));
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.getFirst().startsWith(expected), warnings.getFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      s = a* b                 # 6: in ABNF, '*' stands before what it repeats
      s = a+                   # 6: ABNF has no '+'
      s = a /                  # 7: a name, a string or a bracket must follow this '/'
      s = [a                   # 5: this '[' is never closed
      s = 3*2a                 # 5: '3*2' asks for more copies than it allows
      s = %x39-30              # 5: this range is empty
      s = %d4A                 # 5: '%d4A' does not give characters by their numbers in base 10
      s = 999(999a)            # 5: written out, this grammar has more than 200,000 symbols
      s = a\\nThe next rule    # 1: expected a rule, but found 'The'
      """)
  void aFaultHasItsPlace(String text, String expected) {
    assertEquals(expected, fault(GrammarNotation.ABNF, text.translateEscapes()));
  }
}
