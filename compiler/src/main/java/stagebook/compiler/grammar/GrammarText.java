package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Writes a grammar in the blackboard notation. */
public final class GrammarText {
  private static final List<String> RESERVED = List.of("|", "%prec", "::=", "→");

  private GrammarText() {}

  /** With quotes only where a blackboard needs them. */
  public static String of(Grammar grammar) {
    return text(grammar, false);
  }

  /** With every terminal in quotes, so that none can be taken for a sign of some notation. */
  public static String quoted(Grammar grammar) {
    return text(grammar, true);
  }

  private static String text(Grammar grammar, boolean quoteAll) {
    StringBuilder text = new StringBuilder();
    Map<Integer, String> levels = new TreeMap<>();
    for (Precedence token : grammar.declarations().precedence().values()) {
      String before = levels.getOrDefault(token.level(), token.associativity().directive());
      levels.put(token.level(), before + " " + terminal(token.token(), grammar, quoteAll));
    }
    levels.values().forEach(line -> text.append(line).append('\n'));
    List<Symbol> heads =
        grammar.nonterminals().stream()
            .filter(head -> !grammar.productions(head).isEmpty())
            .toList();
    if (heads.indexOf(grammar.start()) > 0) {
      text.append("%start ").append(grammar.start()).append('\n');
    }
    int width =
        heads.stream()
            .mapToInt(head -> Words.width(head.name()))
            .filter(each -> each <= 24)
            .max()
            .orElse(0);
    for (Symbol head : heads) {
      String lead = head + " ".repeat(Math.max(0, width - Words.width(head.name()))) + " ::= ";
      for (Production rule : grammar.productions(head)) {
        Job.checkpoint();
        text.append(lead).append(body(rule, grammar, quoteAll)).append('\n');
        lead = " ".repeat(width + 3) + "| ";
      }
    }
    return text.toString();
  }

  /** A rule's right side, with its {@code $} and its {@code %prec} if it has them. */
  public static String body(Production rule, Grammar grammar) {
    return body(rule, grammar, false);
  }

  private static String body(Production rule, Grammar grammar, boolean quoteAll) {
    List<String> words = new ArrayList<>();
    rule.body()
        .forEach(
            symbol ->
                words.add(
                    symbol.terminal()
                        ? terminal(symbol.name(), grammar, quoteAll)
                        : symbol.name()));
    boolean ends = rule.endsInput() && rule.head().equals(grammar.start());
    if (ends || words.isEmpty()) {
      words.add(ends ? Symbol.END : Symbol.EMPTY);
    }
    Optional<String> last =
        rule.body().reversed().stream().filter(Symbol::terminal).map(Symbol::name).findFirst();
    rule.precedence()
        .map(Precedence::token)
        .filter(token -> !last.equals(Optional.of(token)))
        .ifPresent(token -> words.add("%prec " + terminal(token, grammar, quoteAll)));
    return String.join(" ", words);
  }

  private static String terminal(String name, Grammar grammar, boolean quoteAll) {
    String inner =
        name.length() > 2 && name.startsWith("'") && name.endsWith("'")
            ? name.substring(1, name.length() - 1)
            : "";
    boolean keptQuotes =
        !inner.isEmpty()
            && (inner.isBlank()
                || inner.equals(Symbol.END)
                || inner.equals(Symbol.EMPTY)
                || grammar.symbol(inner).filter(same -> !same.terminal()).isPresent());
    boolean plain =
        !quoteAll
            && !RESERVED.contains(name)
            && !Symbol.EMPTY_WORDS.contains(name)
            && "'\"‘“".indexOf(name.charAt(0)) < 0
            && name.chars().noneMatch(Character::isWhitespace);
    if (keptQuotes || plain) {
      return name;
    }
    return name.contains("'") ? '"' + name.replace("\"", "\\\"") + '"' : "'" + name + "'";
  }
}
