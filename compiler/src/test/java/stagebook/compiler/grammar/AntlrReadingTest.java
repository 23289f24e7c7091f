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
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.vm.base.Source;

class AntlrReadingTest {
  private static Grammar antlr(String text) {
    return read(GrammarNotation.ANTLR, text);
  }

  @Test
  void allButTheParserRulesIsSkipped() {
    Grammar grammar =
        GrammarReader.read(
            """
        /** A list of orders. */
        grammar Orders;
        options { language = Python3; }
        tokens { INDENT, DEDENT }
        @parser::header { marks = '}}' + "{" }
        file returns [int[] n] locals [String s = "]"] @init { n = 0 }
          : all+=order[1]* EOF # Whole
          ;
          catch [Exception e] { log(e) } finally { close() }
        order[int depth] options { k = 1; }
          : <assoc=right> what=ID op=('+' | PLUS PLUS) { count() } '\\'' ';'?? # One
          | 'ID' INDENT                                                       # Other
          ;
        PLUS : '+' ;
        ID options { caseInsensitive = true; } : LETTER [a-z'"{\\];]* ;
        mode Inside;
        fragment LETTER : 'a'..'z' | ~[[] ;
        """);
    assertRules(
        grammar,
        """
        file → order_list
        order_list → order order_list
        order_list → ε
        order → ID order_group ' order_opt
        order → 'ID' INDENT
        order_group → PLUS
        order_group → PLUS PLUS
        order_opt → ;
        order_opt → ε
        """);
    assertTrue(grammar.productions().getFirst().endsInput());
    assertTrue(accepts(grammar, "x + + ' ;"));
    assertEquals(
        List.of("1 comment", "3 directives", "3 code sections", "1 action", "3 lexer rules"),
        reading(grammar).skipped());
  }

  @Test
  void aComplementHoldsTheTokensThatReachTheParser() {
    assertRules(
        antlr(
            """
        s : ~('a' | B) | t ;
        t : . '!' ;
        A : 'a' ; B : 'b' ; C : D ; fragment D : 'd' ; W : ' ' -> skip ; N : '#' -> channel(2) ;
        """),
        """
        s → s_group
        s → t
        s_group → C
        s_group → !
        t → t_group !
        t_group → A
        t_group → B
        t_group → C
        t_group → !
        """);
  }

  @Test
  void theStartIsARuleThatNothingUses() {
    String text = "item : 'x' ; all : item+ EOF ; one : item EOF ;";
    assertEquals("all", antlr(text).start().name());
    assertEquals(List.of(), warnings(antlr(text)));
    Grammar chosen =
        GrammarReader.read(Source.of("g", text), GrammarNotation.ANTLR, Optional.of("one"));
    assertTrue(accepts(chosen, "x"));
    assertFalse(accepts(chosen, "x x"));
  }

  @Test
  void grammarsMayBePastedTogether() {
    assertRules(
        antlr(
            """
        parser grammar P; options { tokenVocab = L; } import Base;
        s : t '+' ; t : PLUS ;
        parser grammar Base; t : ;
        lexer grammar L; PLUS : '+' ;
        """),
        "s → t PLUS\nt → PLUS");
  }

  @Test
  void aKeywordOfVersionThreeMayNameARule() {
    assertRules(antlr("s : (scope ID) ; scope : '::' ;"), "s → scope ID\nscope → ::");
  }

  @Test
  void theTreesOfVersionThreeAreSkipped() {
    Grammar grammar =
        antlr(
            """
        grammar Old;
        tokens { ADD = '+'; NODE; }
        scope Names { Set all; }
        s scope Names; : (t '+')=> t '+'^ t ';'! | t -> ^(NODE $t) ;
        protected t throws Slip : ( options { greedy = true; } : ID -> ID | ADD ) ;
        ID : ('a'..'z')+ { $channel = 0; } ;
        """);
    assertEquals(
        "[s → t ADD t ;, s → t, t → t_group, t_group → ID, t_group → ADD]",
        grammar.productions().toString());
    assertTrue(reading(grammar).skipped().containsAll(List.of("1 predicate", "2 rewrites")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      e : e '*' e | N ;                  # ANTLR gives the earlier alternatives of 'e' the higher precedence
      e : e '!' | '-' e | N ;            # ANTLR gives the earlier alternatives of 'e' the higher precedence
      s : {old()}?<fail='no'> A | B ;    # ANTLR lets predicates choose
      s : A (';' | EOF) ;                # this EOF does not end the start rule
      options { tokenVocab=L; } s : A ;  # the grammar 'L' is in another file
      import x=Base; s : A ;             # the grammar 'Base' is in another file
      s : term ;                         # 'term' is neither a parser rule nor a token
      s : A W ; A : 'a' ; W : ' ' -> skip ; # 'W' is neither a parser rule nor a token
      """)
  void whatTheRulesDoNotSayGetsAWarning(String text, String expected) {
    List<String> warnings = warnings(antlr(text));
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.getFirst().startsWith(expected), warnings.getFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      s : A t : B ;              # 6: the rule for 's' has no ';' at its end
      A : 'a' B : 'b' ;          # 8: the rule for 'A' has no ';' at its end
      s : (A | B ;               # 5: this '(' is never closed
      s : A < B ;                # 7: this '<' is never closed
      A : [a-z ;                 # 5: this set of characters is never closed
      s : A ; s : B ;            # 9: 's' already has a rule
      s : . ;                    # 5: no token is left for '.' to match
      s : 'a'..'z' ;             # 8: expected a symbol, '|' or ';', but found '..'
      lexer grammar L; A : 'a' ; # 1: this ANTLR grammar has no parser rules, only a lexer's
      tree grammar T;            # 1: an ANTLR tree grammar describes trees, not sentences
      """)
  void aFaultHasItsPlace(String text, String expected) {
    assertEquals(expected, fault(GrammarNotation.ANTLR, text));
  }
}
