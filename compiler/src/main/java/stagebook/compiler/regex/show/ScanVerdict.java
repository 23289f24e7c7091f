package stagebook.compiler.regex.show;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Scan;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.shape.Note;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Words;

/** How a scan ended, and where it may differ from that of the scanner which lex makes. */
record ScanVerdict(TokenRules rules, Scan scan, ScanText text, StateLimit limit) {
  private static final int GUESSES_TOLD = 4;

  Note verdict() {
    return switch (scan.ending()) {
      case FINISHED -> finished();
      case REFUSED -> refused();
      case STOPPED ->
          last().to() >= text.length()
              ? counts()
              : atLastMatch(
                  Note.Tone.WARNING,
                  lastRule() + " ends the scan, so " + text.rest(last().to()) + " is never read.");
      case UNDERFLOW ->
          atLastMatch(Note.Tone.BAD, "an action pops a mode, but none has been pushed.");
      case ENDLESS ->
          atLastMatch(
              Note.Tone.BAD,
              lastRule()
                  + " gives back all that it read, and the scanner would go round for ever.");
    };
  }

  private Note refused() {
    Scan.Match match = last().match();
    if (match.length() > 0) {
      return atLastMatch(
          Note.Tone.BAD, lastRule() + " refuses " + text.quoted(last().from(), last().to()) + ".");
    }
    return atLastMatch(
        Note.Tone.BAD,
        (match.rejections().isEmpty() ? "no rule matches" : "no rule keeps")
            + " a beginning of "
            + text.rest(match.start())
            + "."
            + (rules.isLex()
                ? " The scan stops here; by default, lex would copy "
                    + text.quoted(match.start(), match.start() + 1)
                    + " to its output and go on."
                : ""));
  }

  private Note finished() {
    Optional<String> open = scan.lastMode().filter(mode -> !isOrdinary(rules.mode(mode)));
    if (open.isEmpty()) {
      return counts();
    }
    return new Note(
        Note.Tone.WARNING,
        "The text ends in mode " + open.get() + ", which has no rule for the end of the input.");
  }

  /** A scanner of lex may do its everyday work in any mode, where it gives token after token. */
  private boolean isOrdinary(ScannerMode mode) {
    boolean isFirst = mode.name().equals(rules.modes().getFirst().name());
    if (isFirst || !rules.isLex()) {
      return isFirst;
    }
    Contest contest = new Contest(Dfa.of(mode, limit));
    return mode.name().equals("INITIAL")
        || mode.rules().stream()
            .filter(rule -> rule.action().givesToken() && rule.action().effects().isEmpty())
            .filter(rule -> !rule.action().token().matches("(?i).*err.*"))
            .anyMatch(rule -> contest.win(rule).isPresent());
  }

  /** A file's first entry point need not be the one that its parser calls. */
  private Optional<String> betterStart() {
    List<ScannerMode> giving =
        rules.modes().stream()
            .filter(mode -> mode.rules().stream().anyMatch(rule -> rule.action().givesToken()))
            .toList();
    if (rules.isLex() || giving.isEmpty()) {
      return Optional.empty();
    }
    String first = rules.modes().getFirst().name();
    Set<String> reached = new HashSet<>(Set.of(first));
    for (Deque<String> work = new ArrayDeque<>(reached); !work.isEmpty(); ) {
      for (TokenRule rule : rules.mode(work.remove()).rules()) {
        rule.action().next().stream().filter(reached::add).forEach(work::add);
      }
    }
    return giving.stream().anyMatch(mode -> reached.contains(mode.name()))
        ? Optional.empty()
        : Optional.of(
            "The scan starts in %s, which leads to no token. To start in %s, add --mode %<s."
                .formatted(first, giving.getFirst().name()));
  }

  private Note counts() {
    List<Scan.Lexeme> all = scan.lexemes();
    long tokens = all.stream().filter(lexeme -> !lexeme.token().isEmpty()).count();
    long backUps = all.stream().filter(it -> it.match().read() > it.match().length()).count();
    long givenBack = all.stream().filter(Scan.Lexeme::givesBack).count();
    return new Note(
        Note.Tone.GOOD,
        Words.count(tokens, "token")
            + "; the scanner "
            + (backUps == 0 ? "never backed up" : "backed up " + times(backUps))
            + (givenBack == 0 ? "." : ", and gave text back " + times(givenBack) + "."));
  }

  private static String times(long count) {
    return count == 1 ? "once" : Words.count(count, "time");
  }

  private Note atLastMatch(Note.Tone tone, String sentence) {
    return new Note(tone, "At " + text.place(last().match().start()) + ", " + sentence);
  }

  private Scan.Lexeme last() {
    return scan.lexemes().getLast();
  }

  private String lastRule() {
    return last().match().winner().title();
  }

  /** A note for each rule that acted in this scan, and whose action is a guess. */
  List<Note> guesses() {
    Map<Integer, TokenRule> acted = new LinkedHashMap<>();
    for (Scan.Lexeme lexeme : scan.lexemes()) {
      lexeme.match().rejections().forEach(it -> acted.putIfAbsent(it.rule().number(), it.rule()));
      lexeme.match().rules().stream()
          .limit(1)
          .forEach(it -> acted.computeIfAbsent(it.number(), number -> written(lexeme, number)));
    }
    List<TokenRule> guessed =
        acted.values().stream().filter(rule -> !rule.doubts().isEmpty()).toList();
    List<String> sentences =
        new ArrayList<>(guessed.stream().limit(GUESSES_TOLD).map(ScanVerdict::guess).toList());
    if (guessed.size() > GUESSES_TOLD) {
      List<String> others =
          guessed.stream().skip(GUESSES_TOLD).map(rule -> String.valueOf(rule.number())).toList();
      sentences.add(
          (others.size() == 1 ? "The action of rule " : "The actions of rules ")
              + Words.shorten(Words.list(others, "and"), 200)
              + (others.size() == 1 ? " is a guess too." : " are guesses too."));
    }
    betterStart().ifPresent(sentences::addFirst);
    if (rules.isLex() && !text.isAscii()) {
      sentences.add("This scan reads characters. Lex reads bytes, several for one beyond ASCII.");
    }
    return sentences.stream().map(sentence -> new Note(Note.Tone.WARNING, sentence)).toList();
  }

  /** The rule with all its keywords. That of a match has only the token of its own text. */
  private TokenRule written(Scan.Lexeme lexeme, int number) {
    return rules.mode(lexeme.match().mode()).rules().stream()
        .filter(rule -> rule.number() == number)
        .findFirst()
        .orElseThrow();
  }

  private static String guess(TokenRule rule) {
    List<String> claims =
        rule.doubts().stream()
            .map(doubt -> "on line " + doubt.span().line() + " it " + doubt.claim())
            .distinct()
            .limit(3)
            .toList();
    return "Rule %d is taken as %s. That is a guess: %s."
        .formatted(rule.number(), rule.action().summary(), String.join("; ", claims));
  }
}
