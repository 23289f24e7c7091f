package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stagebook.compiler.grammar.ToolTexts.assertRules;
import static stagebook.compiler.grammar.ToolTexts.read;
import static stagebook.compiler.grammar.ToolTexts.reading;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;

class YaccReadingTest {
  @Test
  void bisonsDeclarationsAndCodeAreSkipped() {
    Grammar grammar =
        read(
            GrammarNotation.YACC,
            """
        %{ char *s = "%}"; /* %} */ %}
        %require "3.2"
        %define api.value.type {struct { int n; }}
        %code requires { // }
          auto raw = R"x(}")x"; int n = 1'000; char c = '}'; }
        %name-prefix="calc_"
        %union value { int n; }
        %token <std::vector<int>> NUM 300 _("number"), PLUS "+"
        %left "+"
        %destructor { free($$); } <*> NUM
        %type <n> sum
        %%
        sum[total] : sum[l] PLUS sum[r] { $total = $l + $r; }
                   | sum "+" error %dprec 2 %merge <pick> ;
                   | "number" = { old(); }
                   | %empty
        %token LATE;
        my-list.x : LATE '\\'' '\\n' "<=" ;;
        %%
        unbalanced { " '
        """);
    assertRules(
        grammar,
        """
        sum → sum PLUS sum
        sum → sum PLUS error
        sum → NUM
        sum → ε
        my-list.x → LATE ' \\n <=
        """);
    assertEquals("PLUS", grammar.productions().getFirst().precedence().orElseThrow().token());
    assertEquals("NUM PLUS NUM", Sentence.read(grammar, "number + 3").toString());
  }

  @Test
  void anActionBeforeTheEndIsAnEmptyNonterminal() {
    Grammar grammar =
        read(
            GrammarNotation.YACC,
            "%left P\n%%\ns : { a } 'x' <t>{ b } { c } | 'y' { d } %prec P ;");
    assertRules(grammar, "$@1 → ε\n$@2 → ε\ns → $@1 x $@2\ns → y");
    assertEquals("s", grammar.start().name());
  }

  @Test
  void aCharacterIsNotTheTokenOrRuleOfThatName() {
    Grammar grammar =
        read(GrammarNotation.YACC, "%token a\n%%\ns : a 'a' 's' '$' '+' \"+\" ' ' '|' ;");
    assertRules(grammar, "s → a 'a' 's' '$' + \"+\" ' ' |");
    assertRules(GrammarReader.read(GrammarText.of(grammar)), "s → a 'a' 's' '$' + \"+\" ' ' |");
  }

  @Test
  void aFirstBarIsAnEmptyAlternativeOnlyInYacc() {
    String text = "%token A\n%%\ns : | A { } ;";
    assertRules(read(GrammarNotation.YACC, text), "s → ε\ns → A");
    assertRules(read(GrammarNotation.OCAMLYACC, text), "s → A");
  }

  @Test
  void ocamlCodeIsSkipped() {
    assertRules(
        read(
            GrammarNotation.OCAMLYACC,
            """
        %{ let f x' = '"' (* "*)" (* %} *) *) %}
        %token <(int -> 'a) * [> `A ] list> F
        %start s
        %%
        s: F      { f x' '}' {|}|} {id|}|id} "\\"}" (* } *) }
         | s F    { a // { r with b = '{' } }
        (* the end *)
        """),
        "s → F\ns → s F");
  }

  @Test
  void fsharpCodeIsSkipped() {
    Grammar grammar =
        GrammarReader.read(
            """
        %{
        open System // it's "%}"
        %}
        %token <Map<string, int -> 'a>> N' TIMES
        %% /* outer /* inner */ outer */
        s: | N'        { List.fold (*) 1 [ $1 ] // }
                       }
           | s TIMES s { {| left = $1; mark = '"' |} } // the product
        """);
    assertRules(grammar, "s → N'\ns → s TIMES s");
    assertEquals(GrammarNotation.FSYACC, reading(grammar).notation());
  }

  @Test
  void whatIsSkippedIsCounted() {
    Grammar grammar =
        read(
            GrammarNotation.OCAMLYACC,
            "%{ x %} %token A %type <t> s (* c *) %% s: A? { 1 } | s A { 2 } %% let y = 0");
    assertEquals(
        List.of("2 code sections", "1 comment", "1 directive", "2 actions"),
        reading(grammar).skipped());
  }

  @Test
  void menhirsParametersAndInlineRulesAreWrittenOut() {
    Grammar grammar =
        read(
            GrammarNotation.OCAMLYACC,
            """
        %token A COMMA PLUS "+" TIMES L R
        %left PLUS
        %left TIMES
        %start <int> s
        %%
        s: xs = delimited(L, separated_list(COMMA, e), R); A? { xs }
        e: | A | twice(L R { () }) { 0 }
           | a = e o = op b = e { o a b } [@name binary]
        %inline op: "+" { (+) } | TIMES { ( * ) }
        let twice(X) := ~ = X; (_, y) = X; <Pair>
        """);
    assertRules(
        grammar,
        """
        s → L loption(separated_nonempty_list(COMMA,e)) R option(A)
        e → A
        e → twice(anonymous1)
        e → e PLUS e
        e → e TIMES e
        loption(separated_nonempty_list(COMMA,e)) → ε
        loption(separated_nonempty_list(COMMA,e)) → separated_nonempty_list(COMMA,e)
        option(A) → ε
        option(A) → A
        twice(anonymous1) → L R L R
        separated_nonempty_list(COMMA,e) → e
        separated_nonempty_list(COMMA,e) → e COMMA separated_nonempty_list(COMMA,e)
        """);
    assertEquals(
        0, new GrammarTables(grammar, RandomGrammars.LIMIT).lr(ParserKind.LALR1).shiftReduce());
  }

  @Test
  void aPrecedenceInsideAnArgumentReachesTheRule() {
    Grammar grammar =
        read(
            GrammarNotation.OCAMLYACC,
            "%token A %left P %% s: wrap(A %prec P {}) {} %inline wrap(X): X {}");
    assertEquals("P", grammar.productions().getFirst().precedence().orElseThrow().token());
  }

  /** The expected figures are Bison's, with one state less. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      %% s : a 'x' | b 'x' | c 'x' | 'x' 'x' ; a : ; b : ; c : ;                         # 10 # 1 # 2
      %left 'x' %% s : a 'x' | b 'x' | 'x' 'x' ; a : %prec 'x' ; b : ;                   #  8 # 0 # 1
      %precedence '+' %% e : e '+' e | 'n' ;                                             #  5 # 1 # 0
      %left '+' %% e : e '+' 'k' e | 'n' ;                                               #  6 # 1 # 0
      %no-default-prec %left '+' %% e : e '+' e | 'n' ;                                  #  5 # 1 # 0
      %% s : s | 'a' ;                                                                   #  3 # 1 # 0
      %% s : 'a' | 'a' u ; u : u 'b' ;                                                   #  3 # 0 # 0
      """)
  void conflictsAreCountedAsBisonCountsThem(
      String text, int states, int shiftReduce, int reduceReduce) {
    LrTable table =
        new GrammarTables(read(GrammarNotation.YACC, text), RandomGrammars.LIMIT)
            .lr(ParserKind.LALR1);
    assertEquals(
        List.of(states, shiftReduce, reduceReduce),
        List.of(table.states().size(), table.shiftReduce(), table.reduceReduce()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      YACC      # s : 'a' ;                        #  1 # expected a declaration or %%, but found 's'
      YACC      # %tokn A %% s : A ;               #  1 # there is no directive '%tokn'
      YACC      # %token s %% s : 'a' ;            # 13 # 's' is a token, so it cannot have a rule
      YACC      # %% s : 'a' + ;                   # 12 # expected a symbol, an action, '|' or ';', but found '+'
      YACC      # %% s 'a' ;                       #  4 # expected a rule, but found 's'
      YACC      # %% s : 'a ;                      #  8 # this quote is never closed
      YACC      # %% s : /* a                      #  8 # this comment is never closed
      OCAMLYACC # %% s : list(s, s) {}             #  8 # 'list' takes 1 argument, not 2
      OCAMLYACC # %% s : i {} %inline i : i {}     # 25 # the inline rule 'i' uses itself
      OCAMLYACC # %% s : f(s) {} f(X) : f(f(X)) {} # 23 # the arguments of 'f' grow past 1,000 characters
      """)
  void aFaultHasItsPlace(GrammarNotation dialect, String text, int column, String message) {
    Diagnostic fault = assertThrows(Rejected.class, () -> read(dialect, text)).diagnostic();
    assertEquals(column + ": " + message, fault.span().column() + ": " + fault.message());
  }

  /** Whatever is done to a file, it is read or it is refused with a place. */
  @Test
  void damagedTextIsNeverAFaultOfOurOwn() {
    String yacc =
        "%{ x %}\n%token <t> A \"a\"\n%left '+'\n%start s\n%%\ns : s '+' s { f('}'); } | l = list(A)? %prec '+' | /* c */ ;\n%inline f(X) : X (* c *) {}\n";
    String plain =
        "%left + '|'\n%start S\nS ::= { A (b | 'c')* } [ A+ ] $\n  | - S %prec +\nA -> ε | \"x\"?\n";
    Random random = new Random(1);
    for (int count = 0; count < 8000; count++) {
      GrammarNotation dialect = GrammarNotation.ALL.get(count % GrammarNotation.ALL.size());
      StringBuilder text =
          new StringBuilder(dialect.compareTo(GrammarNotation.YACC) < 0 ? plain : yacc);
      for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + (random.nextInt(9) == 0 ? 200 : random.nextInt(4)),
            random.nextBoolean() ? "" : String.valueOf(text.charAt(random.nextInt(text.length()))));
      }
      try {
        read(dialect, text.toString()).declarations().warnings().forEach(Diagnostic::render);
      } catch (Rejected rejected) {
        assertEquals("g", rejected.diagnostic().span().source().name(), text.toString());
      } catch (RuntimeException e) {
        throw new AssertionError(dialect + "\n" + text, e);
      }
    }
  }
}
