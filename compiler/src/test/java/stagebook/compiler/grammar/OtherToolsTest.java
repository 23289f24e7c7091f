package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stagebook.compiler.grammar.ToolTexts.reading;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

class OtherToolsTest {
  private static Grammar recognise(String extension, String text) {
    return GrammarReader.recognise(
        Source.of("g", text.translateEscapes()), extension, Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      JavaCC      ¦ txt ¦ PARSER_BEGIN(Sum)\\nclass Sum {}
      JavaCC      ¦ jj  ¦ s ::= a
      ANTLR 2     ¦ g   ¦ class Sum extends Parser;\\ns : A ;
      Xtext       ¦ txt ¦ grammar my.Sum with base.Terminals\\nS: a=ID;
      LALRPOP     ¦ txt ¦ grammar;\\npub S: i32 = "a" => 1;
      Lark        ¦ txt ¦ start: WORD+\\n%import common.WORD
      Lark        ¦ txt ¦ start: WORD+\\nWORD: /[a-z]+/
      tree-sitter ¦ js  ¦ module.exports = grammar({ name: 'sum' })
      PLY         ¦ py  ¦ def p_sum(p):\\n  's : s PLUS N'
      Racc        ¦ y   ¦ class Sum\\nrule\\n  s : s '+' N\\nend
      Lemon       ¦ y   ¦ s(A) ::= s(B) PLUS N. { A = B; }
      BNFC        ¦ cf  ¦ Plus. Sum ::= Sum "+" Integer ;
      SableCC     ¦ txt ¦ Productions\\n  s = {plus} s plus n | {one} n;
      Coco/R      ¦ txt ¦ COMPILER Sum\\nPRODUCTIONS\\nSum = n {"+" n}.
      GOLD        ¦ grm ¦ "Start Symbol" = <s>\\n<s> ::= n
      nearley     ¦ txt ¦ s -> s "+" n {% ([a, , b]) => a + b %}
      pest        ¦ txt ¦ s = { n ~ ("+" ~ n)* }
      PEG.js      ¦ txt ¦ s\\n  = a:n "+" b:s { return a + b; }\\n  / n
      PEG.js      ¦ txt ¦ s = n "+" s / n\\nn = [0-9]+
      (PEG)       ¦ txt ¦ // Sums.\\nS <- N '+' S / N
      Happy       ¦ y   ¦ %tokentype { Token }\\n%%\\ns : {- empty -} { 0 }
      ML-Yacc     ¦ grm ¦ %%\\n%term N\\n%nonterm s\\n%%\\ns : N (1)
      Jison       ¦ y   ¦ %lex\\n%%\\nx return 'X'\\n/lex\\n%%\\ns : X ;
      lex         ¦ y   ¦ %%\\n[0-9]+ return N;
      lex         ¦ txt ¦ %%\\nif { return IF; }
      ocamllex    ¦ txt ¦ rule token = parse\\n | eof { EOF }
      """)
  void theToolIsNamed(String tool, String extension, String text) {
    String message =
        assertThrows(Rejected.class, () -> recognise(extension, text)).diagnostic().message();
    assertTrue(message.startsWith("this looks like") && message.contains(tool), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      BNF        ¦ g    ¦ S -> skip ; S | x <- e
      BNF        ¦ txt  ¦ T <- T / F | F
      BNF        ¦ txt  ¦ terminal ::= a\\ngrammar ::= terminal ; | class A rule
      BNF        ¦ txt  ¦ S ::= {% if e %} S | {: x :} | rule x = parse y
      BNF        ¦ txt  ¦ list(X) ::= X list(X) | X
      EBNF       ¦ ebnf ¦ s = { a } "/" b\\n  id <- e
      EBNF       ¦ ebnf ¦ s = "x" / "y"
      YACC       ¦ y    ¦ %token A\\n%%\\ns : A { x <- y; } ;\\n%%\\n[[noreturn]] void f();
      ANTLR      ¦ g    ¦ // Old.\\ngrammar G; s : A ;
      ANTLR      ¦ y    ¦ parser grammar G; s : A ;
      ANTLR      ¦ txt  ¦ s : A+ ;\\nW : [ ]+ -> skip ;
      CUP        ¦ y    ¦ terminal A; s ::= A;
      CUP        ¦ txt  ¦ s ::= A:a {: RESULT = a; :} ;
      ABNF       ¦ ebnf ¦ s = %x41-5A
      ABNF       ¦ txt  ¦ s = 1*DIGIT
      ABNF       ¦ txt  ¦ s = 1#word | <one, see 2.1>
      ABNF       ¦ bnf  ¦ s = "x" / "y" ; one, or the other
      """)
  void anyOtherTextIsReadInItsOwnNotation(GrammarNotation notation, String extension, String text) {
    assertEquals(notation, reading(recognise(extension, text)).notation());
  }
}
