package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

class CupReadingTest {
  @Test
  void codeTypesAndLabelsAreSkipped() {
    Grammar grammar =
        GrammarReader.read(
            """
        // Not a separator: %%
        package shop.start;
        import java.util.*;
        import static shop.Units.GRAM;
        parser code {: int depth = '{'; :};
        scan with {: return next(); :}
        terminal COMMA, OPEN, CLOSE;
        terminal java.util.Map<String, List<? extends Item>>[] ITEM, COUNT;
        non terminal Cart cart;
        nonterminal lines, class;
        start with cart;
        lines ::= lines:left COMMA class:code {: RESULT = left; :} | /* none */ ;
        cart ::= OPEN {: depth++; :} {: log(); :} lines CLOSE {: a(); :} {: b(); :} | error;
        class ::= COUNT ITEM;
        """);
    assertRules(
        grammar,
        """
        lines → lines COMMA class
        lines → ε
        $@1 → ε
        cart → OPEN $@1 lines CLOSE
        cart → error
        class → COUNT ITEM
        """);
    assertEquals("cart", grammar.start().name());
    assertEquals(
        List.of("2 comments", "3 directives", "2 code sections", "5 actions"),
        reading(grammar).skipped());
  }

  @Test
  void anActionIsNotTheStartSymbol() {
    assertEquals("s", read(GrammarNotation.CUP, "terminal A; s ::= {: :} A;").start().name());
  }

  /** What has no precedence is lowest, so one side's precedence is enough to settle a conflict. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      /* none */            # IF s | IF s ELSE s | X         # 1
      precedence left X;    # IF s | IF s ELSE s | X         # 1
      precedence left ELSE;                 # IF s | IF s ELSE s | X         # 0
      precedence left X;    # s s | X                        # 0
      precedence left IF;   # s s %prec IF | X               # 0
      """)
  void precedenceIsCups(String levels, String bodies, int conflicts) {
    Grammar grammar =
        read(GrammarNotation.CUP, "terminal IF, ELSE, X; " + levels + " s ::= " + bodies + ";");
    for (Grammar each : List.of(grammar, GrammarReader.read(GrammarText.of(grammar)))) {
      assertEquals(
          conflicts,
          new GrammarTables(each, RandomGrammars.LIMIT).lr(ParserKind.LALR1).shiftReduce());
    }
  }

  @Test
  void aSecondPrecedenceReplacesTheFirst() {
    Grammar grammar =
        read(
            GrammarNotation.CUP,
            "terminal A, B; precedence left A, B; precedence right A; s ::= s A s | B;");
    assertEquals(
        Precedence.Associativity.RIGHT,
        grammar.productions().getFirst().precedence().orElseThrow().associativity());
    assertEquals(
        List.of("'A' already has a precedence; CUP keeps this later one"), warnings(grammar));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      terminal A non terminal s; # 11: this declaration has no ';' at its end
      s ::= A t ::= B;           # 8: the rule for 's' has no ';' at its end
      s ::= A*;                  # 8: expected a symbol, an action, '|' or ';', but found '*'
      s ::= '+';                 # 7: CUP has no quoted terminals
      s ::= A { x };             # 9: this brace has no colon
      s ::= A {: x };            # 9: this code is never closed
      precedence lft A;          # 12: expected left, right or nonassoc, but found 'lft'
      s : A;                     # 1: expected a declaration or a rule, but found 's'
      terminal s; s ::= ;        # 13: 's' is a token, so it cannot have a rule
      """)
  void aFaultHasItsPlace(String text, String expected) {
    assertEquals(expected, fault(GrammarNotation.CUP, text));
  }
}
