package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads a grammar as it is written on a blackboard, a line at a time. */
final class BlackboardReader {
  /** A rule's head, and every word after its arrow, the bars included. */
  record WrittenRule(Mention head, List<Mention> words) {}

  private static final String HEAD = "\\s*+(<[^<>\\s]++>|\\S+?)\\s*+";
  private static final Pattern RULE = Pattern.compile(HEAD + "(::=|->|→|⟶|:=|:)");
  private static final Pattern EBNF_RULE = Pattern.compile(HEAD + "(::=|->|→|⟶|:=|:|=)");
  private static final List<String> DIRECTIVES =
      List.of("%left", "%right", "%nonassoc", "%precedence", "%start", "%token");

  private final Source source;
  private final boolean ebnf;
  private final GrammarBuilder builder;
  private final List<WrittenRule> rules = new ArrayList<>();
  private final List<Mention> tokens = new ArrayList<>();
  private final List<Mention> ranked = new ArrayList<>();
  private final Set<String> heads = new LinkedHashSet<>();
  private boolean hasStart;

  BlackboardReader(Source source, boolean ebnf, GrammarBuilder builder) {
    this.source = source;
    this.ebnf = ebnf;
    this.builder = builder;
  }

  void read() {
    for (int number = 1; number <= source.lineCount(); number++) {
      Job.checkpoint();
      line(source.line(number));
    }
    for (Mention token : tokens) {
      if (!token.quoted() && heads.contains(token.name())) {
        throw Rejected.at(
            token.span(),
            Words.quote(token.name()) + " has a rule, so it cannot be a token",
            "remove it from %token");
      }
    }
    List<WrittenRule> plain = ebnf ? new EbnfExpander(rules, builder).expand() : rules;
    plain.forEach(rule -> heads.add(rule.head().name()));
    plain.forEach(this::addAlternatives);
    new LikelySlips(heads, tokens, builder).check(plain, ranked);
  }

  private void line(Span line) {
    String text = line.code().strip();
    if (text.isEmpty() || text.startsWith("#") || text.matches("%(\\s.*|%%.*)?")) {
      return;
    }
    int start = line.start() + line.code().indexOf(text);
    Span content = source.span(start, start + text.length());
    Matcher rule = (ebnf ? EBNF_RULE : RULE).matcher(source.code()).region(start, content.end());
    if (text.startsWith("|")) {
      Span bar = source.span(start, start + 1);
      if (rules.isEmpty()) {
        throw Rejected.at(
            bar,
            "this '|' has no rule to continue",
            "start with a head and an arrow, as in E ::= T");
      }
      rules.getLast().words().add(Mention.bare("|", bar));
      rules
          .getLast()
          .words()
          .addAll(BlackboardWords.of(source.span(start + 1, content.end()), ebnf));
    } else if (text.startsWith("%")) {
      directive(BlackboardWords.of(content, false));
    } else if (rule.lookingAt() && !text.matches("(::=|->|→|:=|//|/\\*).*")) {
      Mention head = head(source.span(rule.start(1), rule.end(1)));
      rules.add(
          new WrittenRule(head, BlackboardWords.of(source.span(rule.end(), content.end()), ebnf)));
    } else if (ebnf && start > line.start() && !rules.isEmpty()) {
      rules.getLast().words().addAll(BlackboardWords.of(content, true));
    } else {
      throw notARule(content);
    }
  }

  private Mention head(Span span) {
    Mention head = BlackboardWords.of(span, false).getFirst();
    if (head.quoted() || head.is(Symbol.END) || head.is(Symbol.EMPTY)) {
      throw Rejected.at(
          span,
          Words.shorten(span.code(), 40) + " cannot have a rule",
          "a rule's head is a nonterminal: a name without quotes");
    }
    heads.add(head.name());
    return head;
  }

  private Rejected notARule(Span line) {
    String text = line.code();
    List<String> words = List.of(text.split("\\s+", 4));
    if (text.startsWith("//") || text.startsWith("/*")) {
      return Rejected.at(line, "this line is not a rule", "a comment starts with #");
    }
    if (text.equals(";")) {
      return Rejected.at(
          line,
          "a rule needs no ';' to end it",
          "remove it; or, for yacc's notation, put a line %% above the rules");
    }
    if (text.matches("(::=|->|→|:=|:).*")) {
      return Rejected.at(
          line,
          "this rule has no head",
          "put a nonterminal before the arrow, or start the line with | to continue a rule");
    }
    if (text.matches(".*\\s(::=|->|→)(\\s.*)?")) {
      return Rejected.at(
          line,
          "a rule's head is a single symbol",
          "put one name before the arrow, and each rule on its own line");
    }
    String second = words.size() > 1 ? words.get(1) : "";
    int after =
        line.start()
            + (second.isEmpty() ? text.length() : text.indexOf(second, words.getFirst().length()));
    return Rejected.at(
        line.source().span(after, after + second.length()),
        "expected an arrow after " + Words.quote(words.getFirst()),
        "the arrow is ::=, ->, →, := or :" + arrowAdvice(second));
  }

  private String arrowAdvice(String found) {
    if (found.matches("[\\x80-\\xff].{1,2}")) {
      return "; if this was typed as →, save the file as UTF-8";
    }
    return found.matches("[-=<>:⇒←–—]+") || rules.isEmpty()
        ? ""
        : ", and a line that continues a rule starts with |";
  }

  private void directive(List<Mention> words) {
    Mention directive = words.getFirst();
    List<Mention> rest = words.subList(1, words.size());
    if (!DIRECTIVES.contains(directive.name())) {
      throw Rejected.at(
          directive.span(),
          "a grammar has no directive " + Words.quote(directive.name()),
          NearMiss.hint(
              directive.name(),
              DIRECTIVES,
              "it has " + Words.list(DIRECTIVES, "and") + "; magics go above %%grammar"));
    }
    if (rest.isEmpty()) {
      throw Rejected.at(
          directive.span(),
          directive.name() + " names no symbol",
          "list the symbols after it, on the same line");
    }
    if (directive.is("%start")) {
      if (hasStart || rest.size() > 1) {
        throw Rejected.at(
            rest.getLast().span(), "a grammar has one start symbol", "name only one after %start");
      }
      hasStart = true;
      builder.start(rest.getFirst());
    } else if (directive.is("%token")) {
      tokens.addAll(rest);
    } else {
      ranked.addAll(rest);
      builder.level(Associativity.of(directive.name()).orElseThrow(), rest);
    }
  }

  private void addAlternatives(WrittenRule rule) {
    List<Mention> words = rule.words();
    Span opening = rule.head().span();
    int from = 0;
    for (int at = 0; at <= words.size(); at++) {
      if (at == words.size() || words.get(at).is("|")) {
        addAlternative(rule.head(), words.subList(from, at), opening);
        opening = at < words.size() ? words.get(at).span() : opening;
        from = at + 1;
      }
    }
  }

  private void addAlternative(Mention head, List<Mention> words, Span opening) {
    List<Mention> body = new ArrayList<>();
    Optional<Mention> prec = Optional.empty();
    for (Iterator<Mention> rest = words.iterator(); rest.hasNext(); ) {
      Mention word = rest.next();
      if (word.is("%prec")) {
        if (!rest.hasNext() || prec.isPresent()) {
          throw Rejected.at(
              word.span(),
              "an alternative can have one %prec, with a token after it",
              "write, for example, E ::= - E %prec NEG");
        }
        prec = Optional.of(rest.next());
      } else if (word.quoted()
          || heads.contains(word.name())
          || !Symbol.EMPTY_WORDS.contains(word.name())) {
        body.add(word);
      }
    }
    builder.rule(
        head,
        body,
        prec,
        words.isEmpty() ? opening : words.getFirst().span().to(words.getLast().span()));
  }
}
