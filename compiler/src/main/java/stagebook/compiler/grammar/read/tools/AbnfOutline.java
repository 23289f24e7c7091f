package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;

/** Finds where the rules of an ABNF text begin, and adds the core rules that they use. */
final class AbnfOutline {
  private AbnfOutline() {}

  /** A name as it is compared: case does not count, nor angle brackets around it. */
  static String key(Lexeme name) {
    String text = name.text();
    return (name.kind() == Kind.TAG ? text.substring(1, text.length() - 1) : text)
        .toLowerCase(Locale.ROOT);
  }

  static boolean beginsRule(Lexeme first, Lexeme second) {
    return (first.kind() == Kind.NAME || first.kind() == Kind.TAG)
        && second.isAny("=", "=/", ":=", "::=");
  }

  /** The lexemes of each rule, from its head on. The last lexeme, which is the end, is in none. */
  private static List<List<Lexeme>> rules(List<Lexeme> lexemes) {
    List<List<Lexeme>> rules = new ArrayList<>();
    int end = lexemes.size() - 1;
    for (int at = end - 1; at >= 0; at--) {
      if (beginsRule(lexemes.get(at), lexemes.get(at + 1))) {
        rules.add(lexemes.subList(at, end));
        end = at;
      }
    }
    return rules.reversed();
  }

  /** For the key of each rule's name, the head that first defines it. */
  static Map<String, Lexeme> heads(List<Lexeme> lexemes) {
    Map<String, Lexeme> heads = new LinkedHashMap<>();
    rules(lexemes).forEach(rule -> heads.putIfAbsent(key(rule.getFirst()), rule.getFirst()));
    return heads;
  }

  /** ABNF names no start symbol, and many a standard begins with its smallest parts. */
  static void checkStart(List<Lexeme> lexemes, GrammarBuilder builder) {
    Map<String, Lexeme> unused = heads(lexemes);
    for (List<Lexeme> rule : rules(lexemes)) {
      rule.stream()
          .filter(word -> word.kind() == Kind.NAME && !key(word).equals(key(rule.getFirst())))
          .forEach(word -> unused.remove(key(word)));
    }
    Lexeme first = lexemes.getFirst();
    if (!unused.isEmpty() && !unused.containsKey(key(first))) {
      Lexeme likelier = unused.values().iterator().next();
      builder.warn(
          first.span(),
          first.describe() + " comes first, so it is the start symbol, though other rules use it",
          "none uses " + likelier.describe() + "; to start there, add --start " + likelier.text());
    }
  }

  /**
   * The lexemes of a text, followed by those of each core rule that it uses and does not define.
   */
  static List<Lexeme> withCoreRules(List<Lexeme> written) {
    Source core = Source.of("ABNF's core rules", Resources.text(AbnfOutline.class, "core.abnf"));
    Map<String, List<Lexeme>> unused = new HashMap<>();
    rules(new AbnfLexer(core, noun -> {}).cut())
        .forEach(rule -> unused.put(key(rule.getFirst()), rule));
    rules(written).stream()
        .filter(rule -> !rule.get(1).is("=/"))
        .forEach(rule -> unused.remove(key(rule.getFirst())));
    List<Lexeme> all = new ArrayList<>(written);
    Lexeme end = all.removeLast();
    for (int at = 0; at < all.size(); at++) {
      List<Lexeme> rule = all.get(at).kind() == Kind.NAME ? unused.remove(key(all.get(at))) : null;
      if (rule != null) {
        all.addAll(rule);
      }
    }
    all.add(end);
    return all;
  }
}
