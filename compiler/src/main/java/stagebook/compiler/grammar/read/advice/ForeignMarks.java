package stagebook.compiler.grammar.read.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.read.text.Closers;
import stagebook.compiler.grammar.read.text.Page;
import stagebook.compiler.grammar.read.text.Page.Continuation;
import stagebook.compiler.grammar.read.text.Quoting;
import stagebook.compiler.grammar.read.text.Ranges;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns of what looks like a notation's punctuation, but has been read as terminals. */
public final class ForeignMarks {
  private static final Pattern ARROW_INSIDE =
      Pattern.compile("::=|.*(::=|→|⟶).*|.*[\\p{L}\\p{N}](->|=>).*|.*(->|=>)[\\p{L}\\p{N}].*");
  private static final Pattern BAR_INSIDE =
      Pattern.compile("(?!\\p{Punct}{1,3}$|\\|+$).*[|∣¦│｜].*");
  private static final Pattern COMMENT_INSIDE = Pattern.compile("\\w+(//|#|/\\*)\\p{L}.*");
  private static final Pattern REMARK =
      Pattern.compile(
          "\\((?=\\p{L})[\\p{L}\\d ,.-]{3,}+\\)|\\{[\\p{L} ]{5,}+}|! [\\p{L} ]{3,}+|\\d{1,3}");

  private static final Pattern PROSE =
      Pattern.compile("(?i)but not|(any|each) \\p{L}{3,}|(sequence|one|member) of");

  private final Set<String> heads;
  private final GrammarBuilder builder;
  private final Set<String> explained = new HashSet<>();

  /** {@code declared} are the tokens that a directive names, which are surely meant. */
  public ForeignMarks(Set<String> heads, Set<String> declared, GrammarBuilder builder) {
    this.heads = heads;
    this.builder = builder;
    explained.addAll(heads);
    explained.addAll(declared);
  }

  /** Gives the words that it has warned of, which need no second warning. */
  public Set<String> check(List<WrittenRule> rules, List<Mention> ranked) {
    checkLastWords(rules);
    boolean quoting = Quoting.isUsual(rules);
    for (WrittenRule rule : rules) {
      for (int at = 0; at < rule.words().size(); at++) {
        Job.checkpoint();
        if (rule.word(at).isBare() && rule.word(at).text().length() <= LikelySlips.LONGEST) {
          checkWord(rule, at, quoting);
        } else if (rule.word(at).isQuoted() && holdsNonterminal(rule.word(at).text())) {
          warn(
              rule.word(at),
              "all of this is read as one terminal",
              "a quote mark that is itself a terminal needs space on both sides");
        }
      }
    }
    checkPrecedences(rules, ranked);
    return explained;
  }

  /** A line without a bar goes on with the one above, but its author may have meant a new one. */
  public static void checkWrappedLines(Page page, int most, GrammarBuilder builder) {
    for (Page.Entry entry : page.entries()) {
      List<Continuation> more = entry.more();
      int skipped = entry.first().code().isBlank() ? 1 : 0;
      if (more.size() - skipped > most
          && !entry.first().code().matches(".*[|∣¦│\\[{].*")
          && more.stream()
              .noneMatch(line -> line.hasBar() || line.text().code().matches(".*[|∣¦│\\[{].*"))) {
        builder.warn(
            more.get(skipped).text(),
            "this line is read as more of the alternative above it",
            "if it is another alternative, start it with |; if every such line is, use --notation indented");
        return;
      }
    }
  }

  /** Words that are set far off from a rule, and have none of its nonterminals. */
  public static void checkRemarks(Page page, GrammarBuilder builder) {
    Set<String> heads = page.heads();
    page.entries().stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of(entry.first()), entry.more().stream().map(Continuation::text)))
        .flatMap(line -> remark(line).stream())
        .filter(remark -> Stream.of(remark.code().split("[ (){},]+")).noneMatch(heads::contains))
        .findFirst()
        .ifPresent(
            remark ->
                builder.warn(
                    remark,
                    Words.quote(remark.excerpt(40)) + " is read as a part of the rule",
                    "if it is a remark, put # before it"));
  }

  private static Optional<Span> remark(Span line) {
    String[] parts = line.code().strip().split("\\s{3,}+| ?\t\\s*+", 3);
    if (parts.length != 2 || parts[0].endsWith("|") || !REMARK.matcher(parts[1]).matches()) {
      return Optional.empty();
    }
    int start = line.start() + line.code().lastIndexOf(parts[1]);
    return Optional.of(line.source().span(start, start + parts[1].length()));
  }

  /** Statements end in ';' too, but not just in the last alternative of nearly every rule. */
  private void checkLastWords(List<WrittenRule> rules) {
    Optional<String> mark = Closers.commonest(rules);
    List<WrittenRule> closed =
        rules.stream()
            .filter(rule -> mark.isPresent() && Closers.isClosed(rule, mark.get()))
            .toList();
    boolean expected =
        mark.equals(Optional.of(";")) && closed.stream().anyMatch(ForeignMarks::mayEndInSemicolon);
    boolean mayBeEmpty =
        closed.size() == rules.size() && closed.stream().anyMatch(rule -> rule.words().size() == 1);
    if (!closed.isEmpty()
        && closed.size() * 100 >= rules.size() * (expected ? 75 : 60)
        && (heads.size() > 1 || mayBeEmpty || !isOfStatements(closed.getFirst()))) {
      warnOfLastWord(closed.getFirst(), mark.orElseThrow(), closed.size() == rules.size());
      closed.forEach(rule -> explained.add(rule.words().getLast().text()));
      return;
    }
    Token last = rules.getFirst().word(rules.getFirst().words().size() - 1);
    if (last.isBare()
        && !last.isOneOf(")]}*+?")
        && heads.size() > (last.isPunctuation() ? 1 : 3)
        && rules.stream().allMatch(rule -> rule.word(rule.words().size() - 1).is(last.text()))) {
      warnOfLastWord(rules.getFirst(), last.text(), true);
    }
  }

  private static boolean mayEndInSemicolon(WrittenRule rule) {
    return Closers.isStatement(rule) || isOfStatements(rule) || rule.word(0).is(rule.head().name());
  }

  private static boolean isOfStatements(WrittenRule rule) {
    return Closers.hasStatementsName(rule) || Closers.endsAnEarlierAlternative(rule, ";");
  }

  private void warnOfLastWord(WrittenRule rule, String mark, boolean all) {
    warn(
        rule.words().getLast(),
        (all ? "every" : "nearly every")
            + " rule ends in "
            + Words.quote(mark)
            + ", which is read as a terminal",
        (all
                ? "if it only closes the rules, remove it"
                : "if it closes the rules, close the others too")
            + "; if it is a terminal, put it in quotes");
  }

  private void checkWord(WrittenRule rule, int at, boolean quoting) {
    Token word = rule.word(at);
    String name = word.text();
    String quoted = Words.quote(name);
    // Types have arrows too, but then no new rule could start here.
    boolean startsRule =
        name.equals(rule.arrow())
            && at > 1
            && heads.contains(rule.word(at - 1).text())
            && rule.word(at - 2).text().matches(".*[.;,]");
    if (name.equals("::=")
        || name.equals("→")
        || startsRule
        || (name.equals(rule.arrow()) && isUndefinedHead(rule, at))) {
      warn(
          word,
          "this arrow is read as a terminal",
          "start each rule on a line of its own, or put the arrow in quotes");
    } else if (ARROW_INSIDE.matcher(name).matches()) {
      warn(
          word,
          quoted + " has an arrow inside, but is read as one terminal",
          "start each rule on a line of its own, or put the terminal in quotes");
    } else if (BAR_INSIDE.matcher(name).matches()) {
      warn(
          word,
          quoted + " has a bar inside, but is read as one terminal",
          "to separate alternatives, write | with space around it; or put the terminal in quotes");
    } else if (COMMENT_INSIDE.matcher(name).matches()) {
      warn(
          word,
          quoted + " is read as one terminal",
          "a comment needs space before it; or put the terminal in quotes");
    } else if (name.matches("\\(\\d+(\\.\\d+)?\\)") && at > 0 && rule.word(at + 1).isBar()) {
      warn(
          word,
          quoted + " is read as one terminal",
          "if it numbers the rule, put two spaces before it; if not, write ( "
              + name.substring(1, name.length() - 1)
              + " )");
    } else if (name.equals("\\")
        && !rule.word(at + 1).isBar()
        && rule.word(at + 1).span().line() > word.span().line()) {
      warn(
          word,
          quoted + " is read as a terminal",
          "an indented line goes on with the rule without it");
    } else if (Ranges.isDots(word) && isEllipsis(rule, at, quoting)) {
      warn(
          word,
          quoted + " is read as a terminal",
          "write out what it stands for, or put it in quotes; only ranges such as a | ... | z are filled in");
    } else if (name.equals("/")
        && (quoting || rule.arrow().matches("<-|←"))
        && !rule.word(at - 1).isBar()
        && rule.alternatives().size() == 1) {
      warn(
          word,
          "'/' is read as a terminal",
          "for a choice, write |; the ordered choice of a parsing expression grammar has no context-free form");
    } else if (name.equals("/")
        && (isEmptySign(rule.word(at - 1)) || isEmptySign(rule.word(at + 1)))) {
      warn(word, "'/' is read as a terminal", "for a choice, write |");
    } else if (quoting && name.equals(";") && at == rule.words().size() - 1) {
      warn(
          word,
          "this ';' is read as a terminal",
          "if it closes the rule, close the others too; if it is a terminal, put it in quotes");
    } else if (startsProse(name, rule.word(at + 1))) {
      warn(
          word,
          "these words look like prose, but are read as terminals",
          "write rules for what they describe, or give it one name");
    } else if (name.startsWith("$$") || name.startsWith("{$$")) {
      warn(
          word,
          "this action is read as symbols",
          "for yacc's notation, put a line %% above the rules");
    } else if (quoting && name.matches("[~!&^].*|\\.")) {
      warn(
          word,
          quoted + " is read as a terminal",
          "rules cannot say \"any\", \"not\" or \"followed by\"; if it is a terminal, put it in quotes");
    }
  }

  private static boolean isEmptySign(Token word) {
    return word.isBare() && Symbol.EMPTY_WORDS.contains(word.text());
  }

  private boolean startsProse(String word, Token next) {
    return next.isBare()
        && !heads.contains(next.text())
        && PROSE.matcher(word + " " + next.text()).matches();
  }

  private boolean holdsNonterminal(String text) {
    int open = text.indexOf('<');
    String name = open < 0 ? "" : text.substring(open, Math.max(open, text.indexOf('>', open) + 1));
    return heads.contains(name) && !name.equals(text);
  }

  /** As in {@code S -> a B B -> b}: the name before the arrow is used, but has no rule. */
  private boolean isUndefinedHead(WrittenRule rule, int at) {
    Token before = rule.word(at - 1);
    return !rule.arrow().matches("[:=]|:=")
        && at > 1
        && before.isBare()
        && before.text().matches("\\p{Lu}['′]*|<.+>")
        && !heads.contains(before.text());
  }

  /** Not so in C's {@code parameters , ...} or in Pascal's {@code low .. high}. */
  private static boolean isEllipsis(WrittenRule rule, int at, boolean quoting) {
    Token before = rule.word(at - 1);
    return quoting
        || (at > 0 && rule.isAlone(at) && !rule.word(at - 2).is("."))
        || before.touches(rule.word(at))
        || (before.isOneOf("]}") && !rule.word(at).is(".."));
  }

  private void checkPrecedences(List<WrittenRule> rules, List<Mention> ranked) {
    Set<String> used = WrittenRule.words(rules).map(Token::text).collect(Collectors.toSet());
    for (Mention token : ranked) {
      List<String> pieces = Words.split(token.name().replace(',', ' '));
      if (!used.contains(token.name()) && !pieces.isEmpty() && used.containsAll(pieces)) {
        builder.warn(
            token.span(),
            Words.quote(token.name()) + " is in no rule, so its precedence settles nothing",
            "separate the symbols by spaces, with no commas");
      }
    }
  }

  private void warn(Token word, String message, String hint) {
    if (explained.add(word.text())) {
      builder.warn(word.span(), message, hint);
    }
  }
}
