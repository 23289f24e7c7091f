package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.compiler.grammar.read.text.Page;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WordCutter;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads the lines that a printed grammar borrows from yacc, such as {@code %left + -}. */
final class Directives {
  private static final List<String> KNOWN =
      List.of("%left", "%right", "%nonassoc", "%precedence", "%start", "%token");

  private final Set<String> heads;
  private final GrammarBuilder builder;
  private final Set<String> tokens = new HashSet<>();
  private final List<Mention> ranked = new ArrayList<>();
  private boolean hasStart;

  Directives(Page page, GrammarBuilder builder) {
    this.heads = page.heads();
    this.builder = builder;
    WordCutter literal = new WordCutter(WordCutter.Style.LITERAL, page, heads);
    // The start symbol's name may have spaces.
    WordCutter bnf = new WordCutter(WordCutter.Style.BNF, page, heads);
    for (Span line : page.directives()) {
      boolean inWords = !line.code().startsWith("%");
      WordCutter cutter = inWords || line.code().startsWith("%start") ? bnf : literal;
      List<Mention> words =
          new ArrayList<>(inWords ? List.of(Mention.bare("%start", line)) : List.of());
      cutter.words(line).stream().map(Token::mention).forEach(words::add);
      read(words);
    }
  }

  /** The names after {@code %token}. */
  Set<String> tokens() {
    return tokens;
  }

  /** The symbols that were given a precedence. */
  List<Mention> ranked() {
    return ranked;
  }

  private void read(List<Mention> words) {
    Mention directive = words.getFirst();
    List<Mention> rest = words.subList(1, words.size());
    if (!KNOWN.contains(directive.name())) {
      throw Rejected.at(
          directive.span(),
          "a grammar has no directive " + Words.quote(directive.name()),
          NearMiss.hint(
              directive.name(),
              KNOWN,
              "it has " + Words.list(KNOWN, "and") + "; magics go above %%grammar"));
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
      rest.forEach(this::declare);
    } else {
      if (rest.stream().anyMatch(token -> token.name().isEmpty())) {
        throw Rejected.at(
            directive.span(),
            "the empty string cannot have a precedence",
            "remove the empty quotes");
      }
      ranked.addAll(rest);
      builder.level(Associativity.of(directive.name()).orElseThrow(), rest);
    }
  }

  private void declare(Mention token) {
    if (!token.quoted() && heads.contains(token.name())) {
      throw Rejected.at(
          token.span(),
          Words.quote(token.name()) + " has a rule, so it cannot be a token",
          "remove it from %token");
    }
    tokens.add(token.name());
  }
}
