package stagebook.compiler.grammar.read.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.read.text.Quoting;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Weighs a grammar's bare brackets and repeaters. In {@code x { , x }} the braces are EBNF, in
 * {@code { stmts }} they are a block's, and in {@code { stmt }} they may be either.
 */
public final class EbnfSigns {
  private enum Look {
    EBNF,
    EITHER,
    TERMINAL
  }

  /** The span runs from an opening bracket to its closer, or from an operand to its repeater. */
  private record Sign(Look look, Token token, Span span) {}

  private static final int MANY = 4;
  private static final Pattern INDEX =
      Pattern.compile(
          "(?i)<?(e|.*(exp|index|num|int|size|const|list|arg|range|dim|sub|lit|val).*)>?");
  private static final Pattern LIST = Pattern.compile("(?i)<?.*(s|list|seq|sequence|body)>?");

  private final Set<String> heads;
  private final Set<String> quoted;
  private final Set<String> recursive = new HashSet<>();
  private final List<Sign> signs = new ArrayList<>();
  private final Map<String, Integer> terminalPairs = new HashMap<>();
  private final boolean quoting;
  private final boolean hasLongNames;
  private boolean nested = true;
  private boolean plainParentheses;
  private boolean repeatsBraces;

  /** The rules must have been cut into words as EBNF. */
  public EbnfSigns(List<WrittenRule> rules) {
    heads = WrittenRule.heads(rules);
    quoted = WrittenRule.quoted(rules);
    for (WrittenRule rule : rules) {
      String head = rule.head().name();
      if (rule.alternatives().stream().anyMatch(words -> isListOf(head, words))) {
        recursive.add(head);
      }
    }
    rules.forEach(this::weigh);
    signs.stream()
        .filter(sign -> sign.look() == Look.TERMINAL)
        .forEach(sign -> terminalPairs.merge(sign.token().text(), 1, Integer::sum));
    hasLongNames = heads.stream().anyMatch(head -> head.length() > 2);
    quoting =
        Quoting.isUsual(rules) && (!plainParentheses || quoted.contains("(") || quoted.size() > 9);
  }

  private static boolean isListOf(String head, List<Token> words) {
    return words.size() > 1
        && words.size() < 4
        && (words.getFirst().is(head) || words.getLast().is(head));
  }

  /** Whether the grammar cannot be meant as plain BNF. */
  public boolean arePlain() {
    if (signs.stream()
        .anyMatch(sign -> quoted.contains(sign.token().text()) && sign.token().isOneOf("[{"))) {
      return true;
    }
    if (quoting
        && (quoted.stream().anyMatch(name -> name.matches("\\p{Punct}+"))
            || first(Look.TERMINAL).isEmpty())) {
      return !signs.isEmpty() || (plainParentheses && quoted.contains("("));
    }
    return areMixedIn() && terminals().isEmpty();
  }

  /** Whether some signs are surely EBNF, whatever the others are. */
  public boolean areMixedIn() {
    return nested && first(Look.EBNF).isPresent();
  }

  /** Where brackets may be either, they are what the other brackets of their shape are. */
  private List<Sign> terminals() {
    List<Sign> terminals = new ArrayList<>();
    for (String opener : List.of("[", "{", "*", "+", "?")) {
      List<Sign> pairs = signs.stream().filter(sign -> sign.token().is(opener)).toList();
      boolean either =
          repeatsBraces
              || (pairs.stream().noneMatch(sign -> sign.look() == Look.EBNF)
                  && pairs.stream().anyMatch(sign -> sign.look() == Look.TERMINAL));
      pairs.stream()
          .filter(
              sign ->
                  sign.look() == Look.TERMINAL
                      || (either && sign.look() == Look.EITHER && sign.token().isOneOf("[{")))
          .forEach(terminals::add);
    }
    return terminals;
  }

  /** The rules, with quotes on the signs that look like terminals. */
  public List<WrittenRule> quoteTerminals(List<WrittenRule> rules, GrammarBuilder builder) {
    Set<Integer> places = new HashSet<>();
    Set<String> warnedOf = new HashSet<>();
    for (Sign sign : terminals()) {
      places.addAll(List.of(sign.span().start(), sign.span().end() - 1));
      if (!repeatsBraces && sign.token().isOneOf("[{") && warnedOf.add(sign.token().text())) {
        builder.warn(
            sign.span(),
            "these brackets, and others like them, are read as terminals",
            "put them in quotes if that is right; with --notation ebnf, all bare brackets are EBNF");
      }
    }
    return rules.stream()
        .map(
            rule -> rule.map(word -> places.contains(word.span().start()) ? word.inQuotes() : word))
        .toList();
  }

  public boolean areAbsent() {
    return signs.isEmpty() && !plainParentheses;
  }

  /** For a grammar that is read as BNF. Gives the place of the warning. */
  public Optional<Span> warnIfEbnf(GrammarBuilder builder) {
    Optional<Sign> sign = first(Look.EBNF).or(() -> first(Look.EITHER).filter(this::isTelling));
    sign.ifPresent(
        found ->
            builder.warn(
                found.span(),
                Words.quote(found.span().excerpt(40))
                    + " is not read as EBNF: its signs are terminals",
                "for repetition, an option or a choice, use --notation ebnf; signs in quotes are terminals either way"));
    return sign.map(Sign::span);
  }

  /** Brackets are terminals in an exercise with single letters, and where many like them are. */
  private boolean isTelling(Sign sign) {
    String shape = sign.token().text();
    return !sign.token().isOneOf("[{")
        || (hasLongNames && terminalPairs.getOrDefault(shape, 0) < MANY);
  }

  /** For a grammar that is read as EBNF. */
  public void warnIfTerminals(GrammarBuilder builder) {
    signs.stream()
        .filter(sign -> sign.look() == Look.TERMINAL && sign.token().isOneOf("[{"))
        .filter(sign -> !quoting && !quoted.contains(sign.token().text()))
        .findFirst()
        .ifPresent(
            sign ->
                builder.warn(
                    sign.span(),
                    Words.quote(sign.span().excerpt(40))
                        + " is read as "
                        + (sign.token().is("{") ? "a repetition" : "an option"),
                    "brackets that are terminals stand in quotes: '" + sign.token().text() + "'"));
  }

  private Optional<Sign> first(Look look) {
    return signs.stream().filter(sign -> sign.look() == look).findFirst();
  }

  private void weigh(WrittenRule rule) {
    Deque<Integer> openers = new ArrayDeque<>();
    Set<Integer> withBars = new HashSet<>();
    for (int at = 0; at < rule.words().size(); at++) {
      Job.checkpoint();
      Token word = rule.word(at);
      if (word.isOneOf("([{")) {
        openers.push(at);
      } else if (word.isBar() && !openers.isEmpty()) {
        withBars.add(openers.peek());
      } else if (word.isOneOf(")]}")) {
        if (openers.isEmpty()
            || "([{".indexOf(rule.word(openers.peek()).text()) != ")]}".indexOf(word.text())) {
          nested = false;
          openers.clear();
        } else {
          int open = openers.pop();
          weighBrackets(rule, open, at, withBars.contains(open));
        }
      } else if (word.isOneOf("*+?")) {
        weighRepeater(rule, at);
      } else if (word.span().code().matches("\\[.+]|#x.+|\\?.+\\?") && !word.isBare()) {
        signs.add(new Sign(Look.EBNF, word, word.span()));
      }
    }
    nested &= openers.isEmpty();
  }

  private void weighBrackets(WrittenRule rule, int open, int close, boolean hasBar) {
    Token opener = rule.word(open);
    Span span = opener.span().to(rule.word(close).span());
    if (hasBar
        && (rule.word(open + 1).isBar() || rule.word(close - 1).isBar())
        && quoted.isEmpty()) {
      // As in "bracket ::= ( | )".
      nested = false;
    } else if (hasBar) {

      signs.add(new Sign(Look.EBNF, opener, span));
    } else if (opener.is("(")
        && opener.touches(rule.word(open + 1))
        && rule.word(open + 1).isQuoted()) {
      signs.add(new Sign(Look.EBNF, opener, span));
    } else if (opener.is("(")) {
      plainParentheses |= !rule.word(close + 1).isOneOf("*+?");
    } else {
      signs.add(new Sign(look(rule, open, close), opener, span));
    }
  }

  private Look look(WrittenRule rule, int open, int close) {
    Token before = rule.word(open - 1);
    Token first = rule.word(open + 1);
    Token last = rule.word(close - 1);
    boolean braces = rule.word(open).is("{");
    boolean single = close == open + 2;
    if (rule.word(close + 1).isOneOf("*+?") && rule.word(close).touches(rule.word(close + 1))) {
      repeatsBraces |= braces;
      return Look.EBNF;
    }
    if (close == open + 1
        || (!braces && before.text().equalsIgnoreCase("array"))
        || (single && first.is(rule.head().name()) && (braces || before.isBar()))) {
      return Look.TERMINAL;
    }
    if (isNamedLikeTerminals(rule, open, close)) {
      return Look.TERMINAL;
    }
    boolean startsWithOperator =
        first.isPunctuation() && !first.isOneOf("([{") && !single && !before.isBar();
    boolean repeats =
        braces
            && !before.isBar()
            && before.text().equals(last.text())
            && !before.is(rule.head().name());
    if (startsWithOperator || repeats || first.text().matches("(?i)else|elif|elsif")) {
      return Look.EBNF;
    }
    boolean isList = isList(first) || isList(last);
    boolean isBlock = isList || last.isOneOf("*+?}") || first.isOneOf("{");
    boolean isIndex =
        INDEX.matcher(first.text()).matches()
            && !last.isOneOf("]}")
            && !before.isOneOf("(")
            && !before.text().matches("(?i)return");
    boolean isWhole = before.isBar() && rule.word(close + 1).isBar();
    boolean tight = rule.word(open).touches(first) && !before.touches(rule.word(open));
    // An option is seldom just one of several alternatives.
    boolean amongOthers = open > 0 || close + 1 < rule.words().size();
    boolean isValue = !tight && single && (isList || isIndex || amongOthers);
    if (braces ? isBlock : isWhole ? isValue : isIndex && !before.isBar()) {
      return Look.TERMINAL;
    }
    return tight && heads.contains(first.text()) && first.text().length() > 1
        ? Look.EBNF
        : Look.EITHER;
  }

  /** As in {@code block ::= { stmt }} and {@code id [ expr { , expr } ]}. */
  private static boolean isNamedLikeTerminals(WrittenRule rule, int open, int close) {
    Token before = rule.word(open - 1);
    Token first = rule.word(open + 1);
    if (rule.word(open).is("[")) {
      return before.isBare()
          && before.text().matches("(?i)<?(id|ident|identifier|.*var|.*variable)>?")
          && first.text().matches("(?i)<?(exp|index|subscript).*");
    }
    return before.isBar()
        && rule.word(close + 1).isBar()
        && !rule.word(open).touches(first)
        && rule.head().name().matches("(?i)<?(block|compound).*");
  }

  private boolean isList(Token word) {
    return recursive.contains(word.text()) || LIST.matcher(word.text()).matches();
  }

  private void weighRepeater(WrittenRule rule, int at) {
    Token sign = rule.word(at);
    Token operand = rule.word(at - 1);
    Token next = rule.word(at + 1);
    boolean ends = next.isBar() || next.isOneOf(")]}");
    boolean infix = sign.touches(next) && !ends && !next.isOneOf(",;");
    if (operand.isBar() || operand.isOneOf("([{") || infix) {
      return;
    }
    Span span = operand.span().to(sign.span());
    if (!operand.touches(sign)) {
      if (quoted.contains(sign.text()) || (ends && operand.isQuoted())) {
        signs.add(new Sign(Look.EBNF, sign, span));
      } else if (ends && quoted.isEmpty() && !operand.isOneOf(")]}")) {
        // As in C's "type *".
        signs.add(new Sign(Look.TERMINAL, sign, sign.span()));
      }
      return;
    }
    String name = operand.text();
    // The star of R* may well be the terminal of a grammar of regular expressions.
    boolean isLetter = name.matches("\\p{L}") && operand.isBare();
    boolean isSymbol =
        heads.contains(name) || name.matches("[\\p{Lu}_]+|<.+>|[)\\]}]") || !operand.isBare();
    if (isSymbol && !isLetter && !operand.is(rule.head().name()) && !next.is(sign.text())) {
      signs.add(new Sign(Look.EBNF, sign, span));
    } else if (!next.isOneOf("+")
        && (isSymbol || isLetter || !sign.is("?"))
        && !name.matches("char|int|void|let|float|double")) {
      signs.add(new Sign(Look.EITHER, sign, span));
    }
  }
}
