package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Reads the notation of Grammophone, in which lines mean nothing: a rule is {@code A -> b | c .} or
 * {@code A : b | c ;}. As in its older grammars, any other sign is a symbol even without quotes.
 */
public final class GrammophoneRules {
  private final Source source;
  private final String code;
  private final GrammarBuilder builder;
  private int at;

  private GrammophoneRules(Source source, GrammarBuilder builder) {
    this.source = source;
    this.code = source.code();
    this.builder = builder;
  }

  public static List<WrittenRule> read(Source source, GrammarBuilder builder) {
    GrammophoneRules reader = new GrammophoneRules(source, builder);
    List<WrittenRule> rules = new ArrayList<>();
    while (reader.skipSpace()) {
      rules.add(reader.rule());
    }
    // Quotes only spell a name here, so a quoted head is a nonterminal wherever it stands.
    Set<String> quotedHeads =
        rules.stream()
            .map(WrittenRule::head)
            .filter(head -> head.span().code().matches("['\"].+"))
            .map(Mention::name)
            .collect(Collectors.toSet());
    return rules.stream().map(rule -> rule.map(word -> unquoted(word, quotedHeads))).toList();
  }

  private static Token unquoted(Token word, Set<String> heads) {
    String name = WordCutter.name(word.text());
    return word.isQuoted() && heads.contains(name) ? Token.bare(name, word.span()) : word;
  }

  // rule ::= SYMBOL '->' { SYMBOL | '|' } '.' | SYMBOL ':' { SYMBOL | '|' } ';'
  private WrittenRule rule() {
    Token head = word(':');
    skipSpace();
    String arrow = code.startsWith("->", at) ? "->" : ":";
    if (head.isBar() || head.text().isEmpty() || !code.startsWith(arrow, at)) {
      throw Rejected.at(
          head.span(),
          "expected a symbol and an arrow, but found " + Words.quote(head.span().code()),
          "in Grammophone's notation, a rule is A -> b c . or A : b c ;");
    }
    at += arrow.length();
    char closer = arrow.equals("->") ? '.' : ';';
    List<Token> words = new ArrayList<>();
    while (skipSpace() && code.charAt(at) != closer && !isNextArrow(arrow)) {
      words.add(word(closer));
    }
    if (at == code.length() || code.charAt(at) != closer) {
      throw Rejected.at(
          head.span(),
          "this rule is never closed",
          "in Grammophone's notation, a rule with " + arrow + " ends in '" + closer + "'");
    }
    at++;
    builder.skipAll("the '" + closer + "' that closes each rule");
    return new WrittenRule(Mention.bare(WordCutter.name(head.text()), head.span()), arrow, words);
  }

  private boolean isNextArrow(String arrow) {
    return code.startsWith("->", at) || code.startsWith(arrow, at);
  }

  private Token word(char closer) {
    Job.checkpoint();
    int start = at;
    if (code.charAt(at) == '|' && !code.startsWith("|| ", at)) {
      return Token.bar(source.span(start, ++at));
    }
    int end = quoteEnd(closer);
    if (end > 0) {
      at = end;
      String text = code.substring(start + 1, end - 1).replaceAll("\\\\(['\"\\\\])", "$1");
      return new Token(Token.Kind.QUOTED, text, source.span(start, end));
    }
    at += code.startsWith("||", at) ? 2 : 1;
    while (at < code.length()
        && !Character.isWhitespace(code.charAt(at))
        && (closer + "|#").indexOf(code.charAt(at)) < 0
        && !code.startsWith("->", at)) {
      at++;
    }
    Span span = source.span(start, at);
    WordCutter.checkVisible(span);
    return Token.bare(span.code(), span);
  }

  /** The place after the closing quote, or 0 if no quoted symbol starts here. */
  private int quoteEnd(char closer) {
    char quote = code.charAt(at);
    if (quote != '"' && quote != '\'') {
      return 0;
    }
    // In the older grammars an apostrophe may be a symbol, as in U -> ' | x.
    boolean mayBeSymbol =
        quote == '\'' && (code.startsWith(" ", at + 1) || code.startsWith(closer + "", at + 1));
    int limit = mayBeSymbol ? Math.min(at + 3, code.length()) : code.length();
    for (int end = at + 1; end < limit && code.charAt(end) != '\n'; end++) {
      if (code.charAt(end) == quote) {
        return end + 1;
      }
      end += code.charAt(end) == '\\' ? 1 : 0;
    }
    if (mayBeSymbol || code.startsWith("\n", at + 1)) {
      return 0;
    }
    throw Rejected.at(
        source.span(at, at + 1), "this quote is never closed", "close it on the same line");
  }

  private boolean skipSpace() {
    while (at < code.length()
        && (Character.isWhitespace(code.charAt(at)) || code.charAt(at) == '#')) {
      if (code.charAt(at) == '#') {
        builder.skip("comment");
        at = source.line(source.lineAt(at)).end();
      } else {
        at++;
      }
    }
    return at < code.length();
  }
}
