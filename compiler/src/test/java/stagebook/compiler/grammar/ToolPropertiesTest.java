package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stagebook.compiler.grammar.ToolTexts.read;
import static stagebook.compiler.grammar.ToolTexts.reading;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;

/** Random grammars, printed as each tool's users write them, are read back as they were. */
class ToolPropertiesTest {
  private static final int GRAMMARS = 150;

  /**
   * How a notation writes plain rules.
   *
   * @param opening a format for the text before the rules, given the nonterminals
   * @param asides what may follow a symbol and means nothing
   * @param endings the same for the end of an alternative
   */
  private record Style(
      String opening,
      String arrow,
      String bar,
      String closer,
      List<String> asides,
      List<String> endings) {}

  private static Style style(GrammarNotation notation) {
    return switch (notation) {
      case YACC ->
          new Style(
              "%%union { int n; }\n%%token <n> a b c\n%%type <n> %s\n%%%%\n",
              ":", "|", ";", List.of("[x]", " /* | */"), List.of("", " { f('}', \"{\"); }"));
      case OCAMLYACC ->
          new Style(
              "%%{ open Ast %%}\n%%token a b c\n%%type <t> %s\n%%%%\n",
              ": |", "|", "", List.of(" (* | (* ; *) *)"), List.of(" { x' }", " { {|}|} }"));
      case FSYACC ->
          new Style(
              "%%{ open System %%}\n%%token a b c\n%%type <t> %s\n%%%%\n",
              ": |",
              "|",
              "",
              List.of(" // |\n", " /* /* ; */ */"),
              List.of(" { (*) }", " { 1 // }\n }"));
      case CUP ->
          new Style(
              "terminal Integer a, b, c;\nnon terminal %s;\n",
              "::=", "|", ";", List.of(":x", " // ;\n"), List.of("", " {: s = \"}\"; :}"));
      case ANTLR ->
          new Style(
              "grammar G; // %s\n",
              ":", "|", ";", List.of(" { '}' }", " /* ; */"), List.of("", " # Named"));
      default ->
          new Style("; %s\n", "=", "/", "", List.of(" ; / x\n   "), List.of(" \"\"", " 0%x41"));
    };
  }

  private static String print(Grammar grammar, GrammarNotation notation, Random random) {
    Style style = style(notation);
    StringBuilder text =
        new StringBuilder(
            style.opening().formatted(String.join(", ", Symbol.names(grammar.nonterminals()))));
    for (Symbol head : grammar.nonterminals()) {
      text.append(spell(head, notation));
      String lead = style.arrow();
      for (Production rule : grammar.productions(head)) {
        text.append(random.nextBoolean() ? " " : "\n  ").append(lead);
        for (Symbol symbol : rule.body()) {
          text.append(' ').append(spell(symbol, notation));
          text.append(random.nextInt(3) == 0 ? any(style.asides(), random) : "");
        }
        text.append(any(style.endings(), random));
        lead = style.bar();
      }
      text.append(style.closer()).append('\n');
    }
    return text.toString();
  }

  /**
   * A nonterminal gets a small first letter, as ANTLR wants, and stays apart from the terminals.
   */
  private static String spell(Symbol symbol, GrammarNotation notation) {
    if (!symbol.terminal()) {
      return "n" + symbol;
    }
    return switch (notation) {
      case ANTLR -> "'" + symbol + "'";
      case ABNF -> "%s\"" + symbol + "\"";
      default -> symbol.name();
    };
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @EnumSource(names = {"YACC", "OCAMLYACC", "FSYACC", "CUP", "ANTLR", "ABNF"})
  void plainRulesComeBackTheSame(GrammarNotation notation) {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Grammar grammar = RandomGrammars.of(seed);
      String text = print(grammar, notation, new Random(seed));
      Grammar back = read(notation, text);
      assertEquals(
          grammar.productions().toString(), back.productions().toString().replace("n", ""), text);
      if (notation != GrammarNotation.ABNF) {
        assertEquals(notation, reading(GrammarReader.read(text)).notation(), text);
      }
    }
  }

  /** One right side in two notations, and as Java's regular expression. */
  private record Body(String antlr, String abnf, String regex) {
    Body within(String antlrForm, String abnfForm, String regexForm) {
      return new Body(
          antlrForm.formatted(antlr), abnfForm.formatted(abnf), regexForm.formatted(regex));
    }

    Body join(Body other, String antlrSign, String abnfSign) {
      return new Body(
          antlr + antlrSign + other.antlr,
          abnf + abnfSign + other.abnf,
          regex + antlrSign.strip() + other.regex);
    }
  }

  private static final List<Body> ATOMS =
      List.of(
          new Body("'a'", "%x61", "a"),
          new Body("x=bee", "%d98", "b"),
          new Body("'c'", "%s\"c\"", "c"),
          new Body("~'a'", "%x62-63", "[bc]"),
          new Body(".", "%x61-63", "[abc]"));

  private static Body body(Random random, int depth) {
    if (depth == 0) {
      return ATOMS.get(random.nextInt(ATOMS.size()));
    }
    Body inner = body(random, random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> inner.within("(%s)*", "*(%s)", "(%s)*");
      case 1 -> inner.within("(%s)+?", "1*(%s)", "(%s)+");
      case 2 -> inner.within("(%s)?", "[%s]", "(%s)?");
      case 3 -> inner.within("(%1$s) ((%1$s) (%1$s)?)?", "1*3(%s)", "(%s){1,3}");
      case 4 -> inner.within("(%1$s) (%1$s)+", "2*(%s)", "(%1$s)(%1$s)+");
      case 5 -> inner.join(body(random, depth - 1), " | ", " / ").within("(%s)", "(%s)", "(%s)");
      default -> inner.join(body(random, depth - 1), " ", " ");
    };
  }

  @Test
  void operatorsKeepTheirSentences() {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Body body = body(new Random(seed), 4);
      Pattern expected = Pattern.compile(body.regex());
      for (Grammar grammar :
          List.of(
              read(
                  GrammarNotation.ANTLR, "s : " + body.antlr() + " EOF; bee : 'b'; all : 'a' 'c';"),
              read(GrammarNotation.ABNF, "s = " + body.abnf() + "\nall = %x61 / %x62 / %x63"))) {
        assertEquals(
            List.of("$", "a", "b", "c"),
            Symbol.names(grammar.terminals()).stream().sorted().toList());
        for (List<Symbol> words : RandomGrammars.strings(grammar, 3)) {
          assertEquals(
              expected.matcher(String.join("", Symbol.names(words))).matches(),
              EarleyParser.accepts(Sentence.of(grammar, words)),
              () -> body + " on " + words);
        }
      }
    }
  }

  /** Whatever is done to a text, it is read, or it is refused with a place. */
  @ParameterizedTest
  @EnumSource(names = {"FSYACC", "CUP", "ANTLR", "ABNF"})
  void damagedTextIsNeverAFaultOfOurOwn(GrammarNotation notation) {
    Random random = new Random(1);
    for (int count = 0; count < 1500; count++) {
      Body body = body(random, 3);
      StringBuilder text = new StringBuilder(print(RandomGrammars.of(count), notation, random));
      text.append(
          notation == GrammarNotation.ABNF ? "t = " + body.abnf() : "t : " + body.antlr() + ";");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + text.charAt(random.nextInt(text.length())));
      }
      try {
        read(notation, text.toString()).declarations().warnings().forEach(Diagnostic::render);
      } catch (Rejected rejected) {
        assertEquals("g", rejected.diagnostic().span().source().name(), text.toString());
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
  }
}
